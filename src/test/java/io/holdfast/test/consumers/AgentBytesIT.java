package io.holdfast.test.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.Tiers;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.rewrite.Refusal;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The agent gives the classes that a build gives. A second agent, which comes after it, records them. */
@Tag(Tiers.FULL)
class AgentBytesIT {
    private static final String RECORDER = """
            import java.lang.instrument.*;
            import java.nio.file.*;
            import java.util.*;
            public class Recorder implements ClassFileTransformer {
                static final Map<String, byte[]> LOADED = new java.util.concurrent.ConcurrentHashMap<>();
                public static void premain(String options, Instrumentation jvm) { jvm.addTransformer(new Recorder()); }
                public byte[] transform(ClassLoader l, String name, Class<?> c, java.security.ProtectionDomain d, byte[] bytes) {
                    if (l == Recorder.class.getClassLoader()) { LOADED.put(name + ".class", bytes); }
                    return null;
                }
                public static void main(String[] arguments) throws Exception {
                    Path root = Path.of(arguments[0]);
                    List<String> files = new ArrayList<>(Files.walk(root).map(file -> root.relativize(file).toString())
                            .map(file -> file.replace('\\\\', '/')).filter(file -> file.endsWith(".class")).sorted().toList());
                    Collections.shuffle(files, new Random(1));
                    for (String file : files) {
                        Class.forName(file.replace(".class", "").replace('/', '.'), false, Recorder.class.getClassLoader());
                        Path copy = Path.of(arguments[1], file);
                        Files.createDirectories(copy.getParent());
                        Files.write(copy, LOADED.get(file));
                    }
                }
            }
            """;

    @TempDir
    Path folder;

    /** Some of those tests break a rule on purpose, so their classes come out woven and refused. */
    @Test
    void theUnitTestsComeOutAsTheWeaverWoveThem() throws IOException {
        Path compiled = Path.of("target/test-classes-javac").toAbsolutePath();
        Map<String, byte[]> woven = Jars.entriesOf(Path.of("target/test-classes-holdfast-woven"));
        Path recorder = Compilers.javac(
                Compilers.write(folder.resolve("src"), "Recorder.java", RECORDER), folder.resolve("recorder"));
        Path agent = Jars.write(
                folder.resolve("recorder.jar"),
                Map.of("META-INF/MANIFEST.MF", "Premain-Class: Recorder\n".getBytes(StandardCharsets.UTF_8)));
        String classPath = String.join(
                File.pathSeparator, compiled.toString(), recorder.toString(), System.getProperty("java.class.path"));

        Command.briefJava(
                        folder, AgentIT.AGENT, "-javaagent:" + agent, "-cp", classPath, "Recorder", compiled, "loaded")
                .succeeded();

        Map<String, byte[]> loaded = Jars.entriesOf(folder.resolve("loaded"));
        assertThat(loaded).hasSizeGreaterThan(1000);
        assertThat(loaded.keySet().stream()
                        .filter(path -> !Arrays.equals(
                                Refusal.undo(new ClassFile(path, loaded.get(path)))
                                        .bytes(),
                                woven.get(path))))
                .isEmpty();
    }
}

package holdfast.bench.report;

import static holdfast.bench.report.Processes.jarOf;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.common.collect.ImmutableList;
import io.holdfast.Holdfast;
import io.holdfast.field.WriteOnce;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aspectj.tools.ajc.Main;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Times the weave jar and ajc on real jars, JVM start included. */
final class Weaving {
    private static final Path FOLDER = Path.of("target", "weaving");
    private static final String OUT = FOLDER.resolve("woven.jar").toString();

    private Weaving() {}

    static Table measure() throws IOException, InterruptedException {
        Files.createDirectories(FOLDER);
        Table table = new Table("input", "weave jar: s", "ajc with Holdfast: s", "ajc with no aspect: s");
        String caffeine = jarOf(Caffeine.class);
        for (String jar : List.of(jarOf(ImmutableList.class), caffeine)) {
            table.row(
                    Path.of(jar).getFileName() + ", no feature",
                    weaver(jar),
                    ajc("-aspectpath", jarOf(Holdfast.class), "-inpath", jar),
                    ajc("-inpath", jar));
        }
        for (int copies : new int[] {1, 10}) {
            String jar = RenamedCopies.write(
                            Path.of(caffeine),
                            "com/github/benmanes/caffeine",
                            copies,
                            Weaving::withFeature,
                            FOLDER.resolve("featured.jar"))
                    .toString();
            String input = copies == 1 ? "Caffeine with a `@WriteOnce` field in every class" : "ten copies of that";
            table.row(input, weaver(jar), "", ajc("-inpath", jar));
        }
        return table;
    }

    private static String weaver(String jar) throws IOException, InterruptedException {
        return Processes.seconds(
                List.of("-jar", Processes.tool("weave"), "--classpath", Processes.CLASS_PATH, "--output", OUT, jar));
    }

    private static String ajc(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "-cp", jarOf(Main.class), Main.class.getName(), "-17", "-cp", Processes.CLASS_PATH, "-outjar", OUT));
        command.addAll(List.of(arguments));
        return Processes.seconds(command);
    }

    /** Caffeine's generated hierarchies are deep, so a feature in every class is a hard case. */
    private static byte[] withFeature(byte[] classFile) {
        ClassReader reader = new ClassReader(classFile);
        ClassWriter writer = new ClassWriter(0);
        reader.accept(writer, 0);
        if (!Modifier.isInterface(reader.getAccess())) {
            writer.visitField(Opcodes.ACC_PRIVATE, "unused", Type.getDescriptor(String.class), null, null)
                    .visitAnnotation(Type.getDescriptor(WriteOnce.class), true);
        }
        return writer.toByteArray();
    }
}

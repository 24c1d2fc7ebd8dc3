package io.holdfast.test.weave;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker.Result;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Edits;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The weaver's arguments, and the kinds of input and output. */
@Tag(Tiers.COMPILES)
class WeaveCommandTest {
    private static final String MEMBERS = """
            @WriteOnce int id;
            static class Bystander {}
            public static Object run() {
                Main main = new Main();
                main.id = 1;
                try { main.id = 2; } catch (AlreadyWrittenException e) { return "refused"; }
                return "allowed";
            }
            """;

    @TempDir
    Path folder;

    private Path classes;
    private Map<String, byte[]> entries;

    @BeforeEach
    void compile() throws IOException {
        classes = Compilers.write(Program.compile(folder.resolve("my café"), MEMBERS), "data/notes.txt", "tea");
        entries = Jars.entriesOf(classes);
    }

    @Test
    void helpExplainsTheArgumentsAndTheExitCodes() {
        Result result = Weaver.run("--help");

        assertThat(result.exit()).isZero();
        assertThat(result.out()).contains("--classpath PATH", "--output DIR_OR_JAR", "Exit code: 0");
    }

    @ParameterizedTest
    @CsvSource({"false, ''", "true, ''", "false, out", "true, out", "false, new/out.jar", "true, new/out.jar"})
    void aFolderOrJarIsWovenInPlaceOrIntoAFolderOrJar(boolean jar, String outputName) throws Exception {
        Path input = jar ? Jars.write(folder.resolve("in.jar"), entries) : classes;
        Path output = outputName.isEmpty() ? input : folder.resolve(outputName);

        Result result = outputName.isEmpty() ? Weaver.run(input) : Weaver.run("--output", output, input);

        assertThat(result)
                .isEqualTo(new Result(0, "Wove 1 class. 0 findings in 2 classes" + System.lineSeparator(), ""));
        assertThat(Program.run(output)).isEqualTo("refused");
        assertThat(Jars.entriesOf(output))
                .containsOnlyKeys(entries.keySet())
                .containsEntry("data/notes.txt", entries.get("data/notes.txt"))
                .containsEntry("Main$Bystander.class", entries.get("Main$Bystander.class"));
        assertThat(Program.run(input)).isEqualTo(outputName.isEmpty() ? "refused" : "allowed");
    }

    @Test
    void theSameInputGivesTheSameJar() {
        Path first = Weaver.weave(classes, folder.resolve("first.jar"));

        assertThat(Weaver.weave(classes, folder.resolve("second.jar"))).hasSameBinaryContentAs(first);
    }

    @Test
    void severalInputsAreWovenTogetherAndAMissingSuperclassIsNamed() throws Exception {
        Path library = Compilers.javac(
                Compilers.write(
                        folder.resolve("lib"),
                        "Base.java",
                        Program.IMPORTS + "public class Base { @WriteOnce public int id; }"),
                folder.resolve("library"));
        Path user = Program.compile(
                folder.resolve("user"),
                "static class Item extends Base { @WriteOnce int more; }"
                        + Edits.replace(MEMBERS, "Main main = new Main()", "Item main = new Item()"),
                library);

        assertRefused(Weaver.run(user), "Main$Item cannot be woven: it needs Base, which is not on the class path");
        assertThat(Weaver.run(user, library).exit()).isZero();
        assertThat(Program.run(user, library)).isEqualTo("refused");
    }

    @Test
    void eachVersionInAMultiReleaseJarIsWoven() throws Exception {
        Path later = Program.compile(folder.resolve("later"), Edits.replace(MEMBERS, "refused", "refused on 17"));
        entries.put("META-INF/versions/17/Main.class", Files.readAllBytes(later.resolve("Main.class")));
        entries.put("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\nMulti-Release: true\n".getBytes(UTF_8));
        Path jar = Jars.write(folder.resolve("in.jar"), entries);

        assertThat(Program.run(Weaver.weave(jar, folder.resolve("out.jar")))).isEqualTo("refused on 17");
        assertThat(Program.run(Weaver.weave(jar, folder.resolve("out")))).isEqualTo("refused");
    }

    @Test
    void anExecutableJarKeepsItsLaunchScript() throws IOException {
        String script = "#!/bin/sh\nexec java -jar \"$0\"\n";
        Path jar = Files.writeString(folder.resolve("app.jar"), script);
        Files.write(
                jar, Files.readAllBytes(Jars.write(folder.resolve("bare.jar"), entries)), StandardOpenOption.APPEND);

        assertThat(Weaver.run(jar).exit()).isZero();

        assertThat(Files.readAllBytes(jar)).startsWith(script.getBytes(UTF_8));
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            assertThat(zip.getEntry("Main.class").getSize()).isGreaterThan(entries.get("Main.class").length);
        }
    }

    @Test
    void anAspectOfSpringsIsAnOrdinaryClass() throws Exception {
        Path plain = Program.compile(folder.resolve("spring"), """
                @org.aspectj.lang.annotation.Aspect
                public static class Timing {
                    @WriteOnce int id;
                    @org.aspectj.lang.annotation.Around("execution(* run())")
                    public Object around() { return "advised"; }
                }
                public static Object run() { return Timing.class.isAnnotationPresent(org.aspectj.lang.annotation.Aspect.class); }
                """);

        assertThat(Program.run(Weaver.weave(plain, folder.resolve("out")))).isEqualTo("true");
    }

    @Test
    void aCrashOfAjcIsOneLineWithTheClassAndTheRemedy() {
        Compilers.write(folder.resolve("crash/src"), "lib/Base.java", """
                package lib;
                public class Base implements io.holdfast.forward.Forwardable { protected int version; }
                """);
        Path plain = Program.compile(folder.resolve("crash"), """
                static class Middle extends lib.Base { int of(Leaf leaf) { return leaf.version; } }
                static class Leaf extends Middle {}
                """);

        assertRefused(
                Weaver.run(plain), "Main$Middle cannot be woven: ajc failed on it", "Use the field through this.");
    }

    @Test
    void badInputIsNamedAndNothingIsWritten() throws IOException {
        entries.put("META-INF/OWNER.SF", new byte[1]);
        Path signed = Jars.write(folder.resolve("signed.jar"), entries);
        entries.remove("META-INF/OWNER.SF");
        entries.put("../outside.txt", new byte[1]);
        Path escaping = Jars.write(folder.resolve("escaping.jar"), entries);
        Path damaged = Compilers.write(folder.resolve("damaged"), "Broken.class", "no class");
        Map<String, Long> before = Program.snapshot(folder);

        assertRefused(Weaver.run(), "Name a folder of classes or a jar to weave.");
        assertRefused(Weaver.run(classes, "--output"), "--output needs a path.");
        assertRefused(Weaver.run(classes, folder.resolve("absent")), "absent");
        assertRefused(Weaver.run(classes, damaged), "Broken.class");
        assertRefused(Weaver.run(classes.resolve("Main.class")), "is a single class file");
        assertRefused(Weaver.run(signed), "signed.jar is signed", "Weave before signing.");
        assertRefused(Weaver.run("--output", classes.resolve("woven"), classes), "is inside, the input");
        assertRefused(Weaver.run("--output", signed.resolve("woven"), classes), "cannot be written");
        assertRefused(Weaver.run("--output", folder.resolve("out"), escaping), "../outside.txt would land outside");

        assertThat(Program.snapshot(folder)).isEqualTo(before);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private static void assertRefused(Result result, String... reasons) {
        assertThat(result.exit()).as(result.out()).isEqualTo(2);
        assertThat(result.err().lines())
                .singleElement()
                .asString()
                .startsWith("error: ")
                .contains(reasons);
    }
}

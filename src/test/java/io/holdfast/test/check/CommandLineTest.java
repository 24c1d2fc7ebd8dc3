package io.holdfast.test.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Checker.Result;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.Tiers;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Arguments, output and exit codes, for good input and bad. */
@Tag(Tiers.COMPILES)
class CommandLineTest {
    private static final String FINDING = "Child.java:4: error: Child.start() can return without calling super.start(),"
            + " which @CallSuper on Base.start() requires. Make that call on every path that returns, outside any"
            + " lambda. [missing-super-call]";

    private static byte[] base;
    private static byte[] child;

    @TempDir
    Path folder;

    @BeforeAll
    static void build(@TempDir Path shared) throws IOException {
        Compilers.write(shared, "CallSuper.java", "package androidx.annotation; public @interface CallSuper {}");
        Compilers.write(shared, "Base.java", """
                class Base {
                    static { if (true) throw new AssertionError("The checker ran this class."); }
                    @androidx.annotation.CallSuper void start() {}
                }
                """);
        Compilers.write(shared, "Child.java", """
                class Child extends Base {
                    void start() {
                        Runnable later = () -> super.start();
                    }
                }
                """);
        Compilers.javac(shared, shared);
        base = Files.readAllBytes(shared.resolve("Base.class"));
        child = Files.readAllBytes(shared.resolve("Child.class"));
    }

    @Test
    void printsEachFindingAndThenTheCount() throws IOException {
        write("Base.class", base);
        write("Child.class", child);

        Result result = Checker.run(folder);

        assertThat(result.out().lines()).containsExactly(FINDING, "1 finding in 2 classes");
        assertThat(result.err()).isEmpty();
        assertThat(result.exit()).isEqualTo(1);
    }

    @Test
    void aCleanClassGivesZero() throws IOException {
        Result result = Checker.run(write("Base.class", base));

        assertThat(result.out().lines()).containsExactly("0 findings in 1 class");
        assertThat(result.exit()).isZero();
    }

    @Test
    void helpExplainsTheArgumentsAndTheExitCodes() {
        for (String flag : List.of("--help", "-h")) {
            Result result = Checker.run(flag);

            assertThat(result.out()).contains("Usage:", "--classpath", "[rule-id]", "2 could not check");
            assertThat(result.exit()).isZero();
        }
    }

    @Test
    void theClassPathIsSpelledAsForJava() throws IOException {
        Path target = write("app/Child.class", child);
        Path classes = write("lib/Base.class", base).getParent();
        Path jar = Jars.write(classes.resolve("base.jar"), Map.of("Base.class", base));

        assertThat(List.of(
                        Checker.run("--classpath", classes, target),
                        Checker.run(target, "-cp", jar),
                        Checker.run("--class-path=" + folder + File.pathSeparator + jar, target),
                        Checker.run("-classpath", classes + File.separator + "*", target),
                        Checker.run("-cp", jar, "-cp", "", target)))
                .allSatisfy(
                        result -> assertThat(result.out().lines()).containsExactly(FINDING, "1 finding in 1 class"));
    }

    @Test
    void targetsSeeEachOtherWhereverTheirClassesLie() throws IOException {
        Path jar = Jars.write(folder.resolve("app.jar"), Map.of("BOOT-INF/classes/Child.class", child));

        assertThat(Checker.run(jar, write("deep/down/Base.class", base)).out()).contains(FINDING);
    }

    @Test
    void aMissingSuperclassIsANamedWarning() throws IOException {
        Result result = Checker.run("-cp", folder.resolve("gone.jar"), write("Child.class", child));

        assertThat(result.err().lines())
                .containsExactly(
                        "warning: " + folder.resolve("gone.jar") + " is on the class path but does not exist.",
                        "warning: Base, the superclass of Child, is not on the class path, so rules that depend on it"
                                + " are not checked.");
        assertThat(result.out().lines()).containsExactly("0 findings in 1 class, 2 warnings");
        assertThat(result.exit()).isZero();
    }

    @Test
    void pathsMayHaveSpacesAndAccents() throws IOException {
        assumeTrue(Charset.forName(System.getProperty("sun.jnu.encoding"))
                .newEncoder()
                .canEncode("èé"));
        Path classes = write("mes élèves/Child.class", child).getParent();
        Path jar = Jars.write(folder.resolve("bibliothèque 1.jar"), Map.of("Base.class", base));

        assertThat(Checker.run("--classpath", jar, classes).out()).contains(FINDING);
    }

    @Test
    void badArgumentsAreNamed() {
        assertRefused(Checker.run(), "Name a folder of classes or a jar", "--help");
        assertRefused(Checker.run("--verbose", folder), "--verbose is not an option");
        assertRefused(Checker.run(folder, "--classpath"), "--classpath needs a path");
        assertRefused(Checker.run(""), "An argument is empty");
        assertRefused(Checker.run("no\0path"), "is not a path");
        assertRefused(Checker.run(folder.resolve("absent")), folder.resolve("absent") + " does not exist");
    }

    @Test
    void aFolderOrJarWithoutClassesIsNamedEvenBesideAGoodOne() throws IOException {
        Path empty = Files.createDirectory(folder.resolve("empty"));
        Path jar = Jars.write(folder.resolve("sources.jar"), Map.of("Base.java", new byte[1]));

        assertRefused(
                Checker.run(empty, write("Base.class", base), jar),
                empty + " holds no class files",
                jar + " holds no class files");
    }

    @Test
    void aClassTruncatedAnywhereIsNamed() throws IOException {
        for (int length = 0; length < child.length; length++) {
            Path file = write("Child.class", Arrays.copyOf(child, length));

            assertRefused(Checker.run(folder), file + " is truncated");
        }
    }

    @Test
    void aDamagedClassNeverGivesAStackTrace() throws IOException {
        write("Base.class", base);
        Random random = new Random(7);
        int refused = 0;
        for (int attempt = 0; attempt < 1500; attempt++) {
            byte[] damaged = child.clone();
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            write("Child.class", damaged);

            Result result = Checker.run(folder);

            if (result.exit() == 2) {
                assertRefused(result, "Child.class");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void aClassNewerThanTheCheckerIsNamedWithItsVersion() throws IOException {
        byte[] future = base.clone();
        future[7] = 99;

        assertRefused(Checker.run(write("Base.class", future)), "Base.class has class file version 99 (Java 55)");
        assertRefused(Checker.run("-cp", folder, write("app/Child.class", child)), "Base.class has class file version");
    }

    @Test
    void aBrokenJarIsNamedAsATargetAndOnTheClassPath() throws IOException {
        byte[] whole = Files.readAllBytes(Jars.write(folder.resolve("whole.jar"), Map.of("Base.class", base)));
        Path cut = write("cut.jar", Arrays.copyOf(whole, whole.length / 2));
        whole[whole.length / 3] ^= 1;
        Path flipped = write("flipped.jar", whole);

        assertRefused(Checker.run(cut), cut + " cannot be read");
        assertRefused(Checker.run(write("empty.jar", new byte[0])), "empty.jar cannot be read");
        assertRefused(Checker.run(flipped), flipped + "!/Base.class cannot be read");
        assertRefused(Checker.run("-cp", cut, write("Child.class", child)), cut + " cannot be read");
    }

    @Test
    void everyBadFileIsNamedAndTheRestIsChecked() throws IOException {
        Path jar = Jars.write(
                folder.resolve("app.jar"),
                Map.of("A.class", new byte[3], "Base.class", base, "Child.class", child, "Z.class", new byte[30]));

        Result result = Checker.run(jar);

        assertRefused(result, jar + "!/A.class", jar + "!/Z.class");
        assertThat(result.out().lines())
                .containsExactly(FINDING, "1 finding in 2 classes; 2 inputs could not be checked");
    }

    @Test
    void classesThatExtendEachOtherAreNamed() throws IOException {
        ClassWriter stale = new ClassWriter(0);
        stale.visit(Opcodes.V17, 0, "Base", null, "Child", null);
        write("Base.class", stale.toByteArray());
        write("Child.class", child);

        assertRefused(Checker.run(folder), "Base.class inherits from itself", "Child.class inherits from itself");
    }

    private Path write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), bytes);
    }

    private static void assertRefused(Result result, String... reasons) {
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains(reasons).doesNotContain("Exception", "\tat ");
    }
}

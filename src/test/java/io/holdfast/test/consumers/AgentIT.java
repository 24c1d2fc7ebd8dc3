package io.holdfast.test.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.FeaturePackages;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.Jdks;
import io.holdfast.test.support.OldBuild;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The weave jar as {@code -javaagent}. {@link AgentLoadersIT} has other class loaders than the application's. */
@Tag(Tiers.FULL)
class AgentIT {
    static final String AGENT = "-javaagent:" + Weaver.jar();
    static final String ORDER = "public class Order { @WriteOnce public String id; }";

    /** It names nothing of Holdfast's. */
    static final String WRITER = """
            public class Writer {
                public static void main(String[] arguments) {
                    Order order = new Order();
                    order.id = "first";
                    try {
                        order.id = "second";
                    } catch (RuntimeException refused) {
                        System.out.print("refused ");
                    }
                    System.out.print(order.id);
                }
            }
            """;

    static final String REFUSED = "refused first";

    @TempDir
    Path folder;

    @Test
    void theTourRunsAsBuiltOnBothJdksWhoeverHasWovenIt() {
        Tour tour = Tour.buildIn(folder);
        Path byWeaver = Weaver.weave(tour.unwoven(), folder.resolve("by-weaver"));

        for (Path classes : new Path[] {tour.unwoven(), tour.woven(), byWeaver}) {
            assertThat(run(classes, Tour.MAIN).succeeded()).isEqualTo(tour.output());
        }
        assertThat(Command.run(
                                folder,
                                Jdks.tool25("java"),
                                AGENT,
                                "-cp",
                                Compilers.withLibrary(tour.unwoven()),
                                Tour.MAIN)
                        .succeeded())
                .isEqualTo(tour.output());
    }

    @Test
    void aClassThatOnlyWritesAFieldAndWasCompiledAgainIsWoven() {
        compile("Order", ORDER);
        compile("Writer", WRITER);
        assertThat(Weaver.run(classes()).exit()).isZero();

        compile("Writer", WRITER);

        assertThat(run(classes(), "Writer").succeeded()).isEqualTo(REFUSED);
    }

    @Test
    void aPreviewClassThatIsTooNewIsNamedWithItsVersion() throws IOException {
        compile("Order", ORDER);
        compile("Writer", WRITER);
        byte[] bytes = Files.readAllBytes(classes().resolve("Order.class"));
        ByteBuffer.wrap(bytes).putChar(4, (char) 0xFFFF).putChar(6, (char) 72);
        Files.write(classes().resolve("Order.class"), bytes);

        for (String first : new String[] {"Order", "Writer"}) {
            assertThat(run(classes(), first).failed())
                    .contains("Order.class has class file version 72.65535 (Java 28 with preview features)")
                    .doesNotContain("damaged");
        }
    }

    @Test
    void aWovenClassIsWovenAgainWhenAFieldThatItWritesGainsARule() {
        compile("Order", "public class Order { public String id; }");
        compile("Writer", WRITER.replace("Writer {", "Writer { @WriteOnce int own;"));
        assertThat(Weaver.run(classes()).exit()).isZero();

        compile("Order", ORDER);

        assertThat(run(classes(), "Writer").succeeded()).isEqualTo(REFUSED);
    }

    @Test
    void aWovenClassIsWovenAgainWhenItsSuperclassGainsAFeature() {
        compile("Base", "public class Base {}");
        compile("Child", "public class Child extends Base { @WriteOnce int id; int size; void grow() { size++; } }");
        assertThat(Weaver.run(classes()).exit()).isZero();

        compile("Base", "public class Base implements Freezable {}");
        compile("Main", main("Child child = new Child(); child.freeze(); child.grow();"));

        assertThat(run(classes(), "Main").failed()).contains("FrozenException: Child.size");
    }

    @ParameterizedTest
    @ValueSource(strings = {"format1/woven.jar", "format6/weaver.jar", "format6/ajc.jar", "format7/weaver.jar"})
    void aClassInAnOlderFormatIsWovenAgain(String jar) throws IOException {
        Jars.unpack(OldBuild.FORMAT_6.resolveSibling(jar), classes());
        compile("Main", main("old.Account a = new old.Account(); old.Teller.rename(a); old.Teller.rename(a);"));

        assertThat(run(classes(), "Main").failed()).contains("AlreadyWrittenException: Account.id");
    }

    @Test
    void aClassWithAMisuseDoesNotRunAndTheOthersDo() {
        compile("Order", ORDER);
        compile("Writer", WRITER);
        compile("Screen", "public class Screen { @CallSuper void close() {} }");
        compile("Checkout", "class Checkout extends Screen { void close() {} static int tax() { return 7; } }");
        compile("Main", main("Writer.main(null); System.out.print(\"tax \" + Checkout.tax());"));

        assertThat(run(classes(), "Main").failed())
                .startsWith(REFUSED)
                .contains("MisuseException: Holdfast does not let Checkout run", "Checkout.java:1: error:")
                .contains("[missing-super-call]")
                .doesNotContain("tax 7");
    }

    @Test
    void anInterfaceWithAMisuseStopsItsImplementations() {
        compile("Job", "public interface Job { @Once void work(); }");
        compile("Main", main("Job job = () -> System.out.print(\"worked\"); job.work();"));

        assertThat(run(classes(), "Main").failed()).contains("[cache-no-body]").doesNotContain("worked");
    }

    @Test
    void aLambdaThatWouldEscapeARuleDoesNotRun() {
        compile("Job", "public interface Job { @Initializer default void load() {} @RequiresInit void work(); }");
        compile("Main", main("Job job = () -> System.out.print(\"worked\"); job.work();"));

        assertThat(run(classes(), "Main").failed())
                .contains("[lambda-not-woven]")
                .doesNotContain("worked");
    }

    @Test
    void aWovenClassDoesNotRunIfTheInterfaceOfItsLambdaHasGainedARule() {
        compile("Job", "public interface Job { void work(); }");
        compile(
                "Main",
                main("Job job = () -> System.out.print(\"worked\"); job.work();")
                        .replace("Main {", "Main { @WriteOnce int own;"));
        assertThat(Weaver.run(classes()).exit()).isZero();

        compile("Job", "public interface Job { @Initializer default void load() {} @RequiresInit void work(); }");

        assertThat(run(classes(), "Main").failed())
                .contains("[lambda-not-woven]")
                .doesNotContain("worked");
    }

    /** The main class is woven before any of its code runs. */
    @Test
    void weavingLeavesTheJdksGlobalSettingsToTheApplication() {
        compile("Order", ORDER);
        compile("Logs", "public class Logs extends java.util.logging.LogManager {}");
        compile("Main", main("""
                System.setProperty("user.timezone", "Asia/Tokyo");
                System.setProperty("java.util.concurrent.ForkJoinPool.common.parallelism", "77");
                System.setProperty("java.util.logging.manager", "Logs");
                new Order().id = "first";
                System.out.print(java.util.TimeZone.getDefault().getID()
                        + " " + java.util.concurrent.ForkJoinPool.getCommonPoolParallelism()
                        + " " + java.util.logging.LogManager.getLogManager().getClass().getName());
                """));

        assertThat(run(classes(), "Main").succeeded()).isEqualTo("Asia/Tokyo 77 Logs");
    }

    @Test
    void aClassThatCannotBeWovenDoesNotRun() {
        compile(
                "Table",
                "class Table { @AccessorOnly @Monotonic private int last; void setLast(int n) { while (n-- > 0) { %s } } }"
                        .formatted("last = 1;".repeat(1500)));
        compile("Main", main("new Table();"));

        assertThat(run(classes(), "Main").failed())
                .contains("MisuseException: Holdfast does not let Table run", "Table.setLast(...) is too long");
    }

    @Test
    void aFailureOfTheAgentItselfStopsTheClass() throws IOException {
        compile("Order", ORDER);
        compile("Writer", WRITER);
        Files.write(classes().resolve("Order.class"), new byte[3]);

        assertThat(run(classes(), "Writer").failed())
                .contains("Holdfast does not let Writer run", "Order.class is truncated", "ClassFormatError");
    }

    @Test
    void theApplicationsListOfImmutableTypesCounts() {
        compile("Dice", "public class Dice implements Freezable { java.util.Random random; }");
        compile("Main", main("new Dice().freeze();"));
        assertThat(run(classes(), "Main").failed()).contains("[cannot-freeze]");

        Compilers.write(classes(), "META-INF/holdfast/immutable-types", "java.util.Random");

        assertThat(run(classes(), "Main").succeeded()).isEmpty();
    }

    @Test
    void aClassForJava7GetsItsClosures() {
        compile(
                "Loud",
                "public class Loud implements Interceptor { public Object intercept(Invocation c) { return \"LOUD\"; } }");
        compile("Old", "public class Old { @Intercept(Loud.class) String say() { return \"quiet\"; } }");
        compile("Main", main("System.out.print(new Old().say());"));
        setVersion(classes().resolve("Old.class"), 51);

        assertThat(run(classes(), "Main").succeeded()).isEqualTo("LOUD");
    }

    @Test
    void aWovenApplicationNeitherStartsAjcNorSeesTheAgentsLibraries() {
        compile("Order", ORDER);
        compile("Writer", WRITER);
        compile("Main", main("""
                Writer.main(null);
                for (String name : new String[] {"org/objectweb/asm/Type", "org/aspectj/weaver/Advice"}) {
                    System.out.print(" " + ClassLoader.getSystemResource(name + ".class"));
                }
                """));
        assertThat(Weaver.run(classes()).exit()).isZero();

        assertThat(run(classes(), "-Xlog:class+load:file=loaded.log", "Main").succeeded())
                .isEqualTo(REFUSED + " null null");
        assertThat(folder.resolve("loaded.log"))
                .content()
                .contains("ClassCheck")
                .doesNotContain("BcelWeaver");
    }

    @Test
    void anApplicationWithoutHoldfastOnItsClassPathGetsTheAgents() {
        compile("Order", ORDER);
        compile("Writer", WRITER);

        assertThat(Command.briefJava(folder, AGENT, "-cp", classes(), "Writer").succeeded())
                .isEqualTo(REFUSED);
    }

    @Test
    void anAgentOfAnotherReleaseThanTheLibraryRefuses() throws IOException {
        compile("Order", ORDER);
        compile("Writer", WRITER);
        Path other = Compilers.javac(
                Compilers.write(
                        folder.resolve("other-source"),
                        "WeavingFormat.java",
                        "package io.holdfast.internal; public @interface WeavingFormat { int CURRENT = 2; }"),
                folder.resolve("other"));

        assertThat(Command.briefJava(
                                folder,
                                AGENT,
                                "-cp",
                                other + File.pathSeparator + Compilers.withLibrary(classes()),
                                "Writer")
                        .failed())
                .contains("are of different releases");
    }

    @Test
    void anOptionIsRefused() {
        assertThat(Command.briefJava(folder, AGENT + "=verbose", "-version").failed())
                .contains("has no options. Remove =verbose");
    }

    static String main(String statements) {
        return "public class Main { public static void main(String[] arguments) throws Exception { %s } }"
                .formatted(statements);
    }

    /** Compiles one class into a folder, against the others there. */
    static Path compile(Path classes, String name, String source) {
        Path sources = classes.resolveSibling(classes.getFileName() + "-" + name);
        return Compilers.javac(
                Compilers.write(sources, name + ".java", FeaturePackages.IMPORTS + source), classes, classes);
    }

    private static void setVersion(Path classFile, int version) {
        try {
            byte[] bytes = Files.readAllBytes(classFile);
            bytes[7] = (byte) version;
            Files.write(classFile, bytes);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    private void compile(String name, String source) {
        compile(classes(), name, source);
    }

    private Command run(Path classes, String... rest) {
        return Command.briefJava(
                folder,
                Stream.concat(Stream.of(AGENT, "-cp", Compilers.withLibrary(classes)), Stream.of(rest))
                        .toArray());
    }

    private Path classes() {
        return folder.resolve("classes");
    }
}

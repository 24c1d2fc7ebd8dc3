package io.holdfast.test.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.OldBuild;
import io.holdfast.test.support.Weaver;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aspectj.weaver.loadtime.Agent;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.launcher.Launcher;
import org.opentest4j.AssertionFailedError;

/** A JUnit Platform run in a JVM of its own, with the packaged jars. The launcher runs twice, as in some build tools. */
class JunitNoticeIT {
    private static final String PREFIX = "target/holdfast-" + System.getProperty("holdfast.version");
    private static final Path LIBRARY = Path.of(PREFIX + ".jar").toAbsolutePath();
    private static final Path LISTENER = Path.of(PREFIX + "-junit.jar").toAbsolutePath();
    private static final String PASSED = "passed 1";

    @TempDir
    static Path folder;

    private static List<Path> junit;
    private static Path runner;
    private static Path unwoven;

    @BeforeAll
    static void compile() throws ClassNotFoundException {
        junit = Stream.of(
                        Launcher.class,
                        TestEngine.class,
                        JUnitException.class,
                        Test.class,
                        Class.forName("org.junit.jupiter.engine.JupiterTestEngine"),
                        AssertionFailedError.class)
                .map(Compilers::locationOf)
                .toList();
        Path shop = Compilers.write(folder.resolve("shop"), "shop/Order.java", """
                package shop;
                public class Order {
                    static { System.out.println("initialized"); }
                    @io.holdfast.field.WriteOnce String id;
                }
                class Catcher { io.holdfast.field.AlreadyWrittenException last; }
                class Tag implements io.holdfast.freeze.Freezable {}
                """);
        Compilers.write(shop, "shop/Label.java", "package shop; class Label extends Tag {}");
        unwoven = Compilers.javac(shop, folder.resolve("un woven"));
        runner = Compilers.javac(
                Compilers.write(folder.resolve("tests"), "Run.java", """
                        import org.junit.platform.engine.discovery.DiscoverySelectors;
                        import org.junit.platform.launcher.core.*;
                        import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
                        public class Run {
                            @org.junit.jupiter.api.Test void passes() {}
                            public static void main(String[] arguments) {
                                var summary = new SummaryGeneratingListener();
                                for (int i = 0; i < 2; i++) {
                                    LauncherFactory.create().execute(LauncherDiscoveryRequestBuilder.request()
                                            .selectors(DiscoverySelectors.selectClass(Run.class)).build(), summary);
                                }
                                System.out.print("passed " + summary.getSummary().getTestsSucceededCount());
                            }
                        }
                        """),
                folder.resolve("runner"),
                junit.toArray(Path[]::new));
    }

    @Test
    void oneMessageNamesTheUnwovenClassesAndInitializesNone() {
        String output = run(unwoven).succeeded();

        assertThat(named(output)).containsExactly("shop.Label", "shop.Order", "shop.Tag");
        assertThat(output)
                .containsOnlyOnce("HOLDFAST: these classes were not woven")
                .contains("weave and test-weave", "-javaagent", "holdfast.unwoven", PASSED)
                .doesNotContain("initialized");
    }

    @Test
    void aClassThatHasOnlyAnAnnotationOfTheUsersIsNamed() {
        Path sources = Compilers.write(folder.resolve("audited"), "shop/Audited.java", """
                package shop;
                import io.holdfast.call.*;
                @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
                @Intercept(Audit.class) @interface Audited {}
                class Audit implements Interceptor { public Object intercept(Invocation call) { return null; } }
                class Till { @Audited void open() {} }
                """);

        assertThat(named(run(Compilers.javac(sources, folder.resolve("audited-classes")))
                        .succeeded()))
                .containsExactly("shop.Till");
    }

    @Test
    void thePropertyTurnsItOffOrIntoAFailure() {
        assertThat(run(unwoven, "-Dholdfast.unwoven=off").succeeded()).isEqualTo(PASSED);
        assertThat(run(unwoven, "-Dholdfast.unwoven=fail").failed())
                .contains("NotWovenException", "shop.Order")
                .doesNotContain(PASSED);
        assertThat(run(unwoven, "-Dholdfast.unwoven=true").failed()).contains("Set it to warn, fail or off.");
    }

    @Test
    void wovenClassesDrawNoWord() {
        Path woven = Weaver.weave(unwoven, folder.resolve("woven"));

        assertThat(run(woven, "-Dholdfast.unwoven=fail").succeeded()).isEqualTo(PASSED);
    }

    @Test
    void theOptionThatTheNoticeGivesCanBePastedAndEndsTheNotice() throws IOException {
        for (Path classes : List.of(unwoven, OldBuild.unpack(folder.resolve("first-format")))) {
            List<String> options = run(classes)
                    .succeeded()
                    .lines()
                    .filter(line -> line.contains("-javaagent"))
                    .toList();

            assertThat(options).containsExactly("-javaagent:" + Weaver.jar());
            assertThat(run(classes, options.get(0), "-Dholdfast.unwoven=fail").succeeded())
                    .isEqualTo(PASSED);
        }
    }

    @Test
    void classesInALaterOldFormatAreNamedUnlessTheAgentWeavesThemAgain() throws IOException {
        Path old = Jars.unpack(OldBuild.FORMAT_6.resolve("weaver.jar"), folder.resolve("sixth-format"));

        assertThat(named(run(old).succeeded())).containsExactly("old.Account", "old.Counter", "old.Settings");
        assertThat(run(old, "-javaagent:" + Weaver.jar()).succeeded()).isEqualTo(PASSED);
    }

    @Test
    void underAspectjsAgentThereIsNoWord() {
        String agent = Compilers.locationOf(Agent.class).toString();
        Compilers.write(
                unwoven, "META-INF/aop.xml", "<aspectj><weaver><include within=\"shop..*\"/></weaver></aspectj>");

        assertThat(run(unwoven, "-javaagent:" + agent).succeeded()).isEqualTo(PASSED);
    }

    @Test
    void classesFromAnOlderHoldfastAreNamed() throws IOException {
        String output = run(OldBuild.unpack(folder.resolve("old"))).succeeded();

        assertThat(output).contains("woven by an older Holdfast", "rebuild");
        assertThat(named(output)).containsExactly("old.Account", "old.Counter", "old.Settings", "old.Teller");
    }

    /** Maven runs the tests of a modular project like this. A service file in the main jar would stop the launcher. */
    @Test
    void itWorksWithHoldfastOnTheModulePathAndJunitOnTheClassPath() throws IOException {
        Path module = folder.resolve("module");
        Path sources =
                Compilers.write(folder.resolve("modular"), "module-info.java", "module shop { requires io.holdfast; }");
        Compilers.write(
                sources, "shop/Order.java", "package shop; class Order { @io.holdfast.field.WriteOnce int id; }");
        String library = path(Stream.of(LIBRARY, Compilers.ASPECTJRT));
        Command.briefJava(
                        folder,
                        "--module",
                        "jdk.compiler/com.sun.tools.javac.Main",
                        "--module-path",
                        library,
                        "-d",
                        module,
                        sources.resolve("module-info.java"),
                        sources.resolve("shop/Order.java"))
                .succeeded();

        String output = launch(
                        Stream.empty(), "--module-path", library + File.pathSeparator + module, "--add-modules", "shop")
                .succeeded();

        assertThat(named(output)).containsExactly("shop.Order");
        assertThat(output).endsWith(PASSED);
        assertThat(Jars.entriesOf(LIBRARY).keySet())
                .noneMatch(name -> name.contains("/services/org.junit") || name.startsWith("io/holdfast/junit/"));
    }

    private static List<String> named(String output) {
        return output.lines()
                .filter(line -> line.startsWith("    "))
                .map(String::strip)
                .toList();
    }

    private static Command run(Path classes, String... options) {
        return launch(Stream.of(classes, LIBRARY, Compilers.ASPECTJRT), options);
    }

    private static Command launch(Stream<Path> entries, String... options) {
        String classPath = path(Stream.concat(Stream.concat(entries, Stream.of(runner, LISTENER)), junit.stream()));
        return Command.briefJava(
                folder,
                Stream.concat(Stream.of(options), Stream.of("-cp", classPath, "Run"))
                        .toArray());
    }

    private static String path(Stream<Path> entries) {
        return entries.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}

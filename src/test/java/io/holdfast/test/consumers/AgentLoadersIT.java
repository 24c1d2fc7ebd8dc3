package io.holdfast.test.consumers;

import static io.holdfast.test.consumers.AgentIT.AGENT;
import static io.holdfast.test.consumers.AgentIT.ORDER;
import static io.holdfast.test.consumers.AgentIT.REFUSED;
import static io.holdfast.test.consumers.AgentIT.WRITER;
import static io.holdfast.test.consumers.AgentIT.compile;
import static io.holdfast.test.consumers.AgentIT.main;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.RealJars;
import io.holdfast.test.support.Tiers;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The agent with the class loaders of live reload, of containers and of modules, and beside another agent. */
@Tag(Tiers.FULL)
class AgentLoadersIT {
    private static final String RUN =
            ".loadClass(\"Writer\").getMethod(\"main\", String[].class).invoke(null, (Object) null);";

    @TempDir
    Path folder;

    private Path application;

    @BeforeEach
    void compileApplication() {
        application = folder.resolve("application");
        compile(application, "Order", ORDER);
        compile(application, "Writer", WRITER);
    }

    @Test
    void aRestartedLoaderGetsTheRulesOfItsOwnClassesAndTheOldOneCanBeCollected() {
        Path earlier = compile(folder.resolve("earlier"), "Order", "public class Order { public String id; }");
        compile(earlier, "Writer", WRITER);

        String output =
                launch("""
                for (String path : arguments) {
                    var loader = new java.net.URLClassLoader(new java.net.URL[] {new java.io.File(path).toURI().toURL()});
                    loader%s
                    var gone = new java.lang.ref.WeakReference<>(loader);
                    loader = null;
                    for (int left = 20; left > 0 && gone.get() != null; left--) { System.gc(); }
                    System.out.println(gone.get() == null ? ", collected" : ", kept");
                }
                """.formatted(RUN), earlier, application, earlier).succeeded();

        assertThat(output.lines()).containsExactly("second, collected", REFUSED + ", collected", "second, collected");
    }

    @Test
    void aChildLoaderWithAnUnwovenJarUsesItsOwnHoldfast() throws IOException {
        Path jar = Jars.write(folder.resolve("application.jar"), Jars.entriesOf(application));
        Path launcher = compile(folder.resolve("launcher"), "Main", main("""
                var urls = new java.net.URL[arguments.length];
                for (int i = 0; i < urls.length; i++) { urls[i] = new java.io.File(arguments[i]).toURI().toURL(); }
                var loader = new java.net.URLClassLoader(urls);
                loader%s
                System.out.print(" " + (loader.loadClass("io.holdfast.Holdfast").getClassLoader() == loader));
                """.formatted(RUN)));

        assertThat(Command.briefJava(
                                folder, AGENT, "-cp", launcher, "Main", jar, Compilers.HOLDFAST, Compilers.ASPECTJRT)
                        .succeeded())
                .isEqualTo(REFUSED + " true");
    }

    @Test
    void aJarThatWasReplacedIsReadAnew() throws IOException {
        Path earlier = compile(folder.resolve("earlier"), "Order", "public class Order { public String id; }");
        compile(earlier, "Writer", WRITER);
        Path first = Jars.write(folder.resolve("first.jar"), Jars.entriesOf(earlier));
        Path second = Jars.write(folder.resolve("second.jar"), Jars.entriesOf(application));
        String program = """
                var plugin = java.nio.file.Path.of("plugin.jar");
                for (String version : arguments) {
                    java.nio.file.Files.deleteIfExists(plugin);
                    java.nio.file.Files.copy(java.nio.file.Path.of(version), plugin);
                    try (var loader = new java.net.URLClassLoader(new java.net.URL[] {plugin.toUri().toURL()})) {
                        loader%s
                    }
                    System.out.println();
                }
                """.formatted(RUN);

        assertThat(launch(program, first, second).succeeded().lines()).containsExactly("second", REFUSED);
    }

    @Test
    void aLoaderThatOffersNoFilesWorksIfTheRuleComesFirstAndIsRefusedIfNot() {
        String program = """
                var loader = new ClassLoader() {
                    protected Class<?> findClass(String name) throws ClassNotFoundException {
                        try {
                            byte[] bytes = java.nio.file.Files.readAllBytes(java.nio.file.Path.of(arguments[0], name + ".class"));
                            return defineClass(name, bytes, 0, bytes.length);
                        } catch (java.io.IOException e) {
                            throw new ClassNotFoundException(name);
                        }
                    }
                };
                loader.loadClass(arguments[1]);
                loader""" + RUN;

        assertThat(launch(program, application, "Order").succeeded()).isEqualTo(REFUSED);
        assertThat(launch(program, application, "Writer").failed())
                .contains("does not offer class files as resources")
                .doesNotContain("second");
    }

    @Test
    void aNamedModuleIsWoven() {
        Path sources = Compilers.write(
                folder.resolve("modular"),
                "module-info.java",
                "module shop { requires io.holdfast; opens shop to io.holdfast; }");
        Compilers.write(sources, "shop/Order.java", "package shop; import io.holdfast.field.*; " + ORDER);
        Compilers.write(sources, "shop/Writer.java", "package shop; " + WRITER);
        Path module = folder.resolve("module");
        String library = Compilers.withLibrary();
        Command.briefJava(
                        folder,
                        Stream.concat(
                                        Stream.of(
                                                "-m",
                                                "jdk.compiler/com.sun.tools.javac.Main",
                                                "-p",
                                                library,
                                                "-d",
                                                module),
                                        Compilers.files(sources, ".java").stream())
                                .toArray())
                .succeeded();

        assertThat(Command.briefJava(
                                folder, AGENT, "-p", library + File.pathSeparator + module, "-m", "shop/shop.Writer")
                        .succeeded())
                .isEqualTo(REFUSED);
    }

    @Test
    void aClassThatADebuggerSwapsInIsWovenAndOneWithAMisuseIsRejected() throws IOException {
        Path edited = compile(folder.resolve("edited"), "Order", ORDER);
        compile(edited, "Writer", WRITER.replace("first", "edited"));
        Path misused = compile(folder.resolve("misused"), "Order", ORDER.replace("@WriteOnce", "@Monotonic @Stored"));
        compile(application, "Swap", """
                import java.lang.instrument.*;
                public class Swap {
                    static Instrumentation jvm;
                    public static void premain(String options, Instrumentation given) { jvm = given; }
                    public static void main(String[] files) throws Exception {
                        Writer.main(null);
                        swap(Writer.class, files[0]);
                        Writer.main(null);
                        swap(Order.class, files[1]);
                    }
                    static void swap(Class<?> type, String file) throws Exception {
                        jvm.redefineClasses(new ClassDefinition(type, java.nio.file.Files.readAllBytes(java.nio.file.Path.of(file))));
                    }
                }
                """);
        Path debugger = Jars.write(
                folder.resolve("debugger.jar"),
                Map.of(
                        "META-INF/MANIFEST.MF",
                        "Premain-Class: Swap\nCan-Redefine-Classes: true\n".getBytes(StandardCharsets.UTF_8)));

        assertThat(Command.briefJava(
                                folder,
                                AGENT,
                                "-javaagent:" + debugger,
                                "-cp",
                                Compilers.withLibrary(application),
                                "Swap",
                                edited.resolve("Writer.class"),
                                misused.resolve("Order.class"))
                        .failed())
                .startsWith(REFUSED + "refused edited")
                .contains("Holdfast does not let Order run", "ClassFormatError");
    }

    @Test
    void jacocosAgentMayComeBeforeOrAfter() {
        String jacoco =
                "-javaagent:" + RealJars.fetchInto(folder.resolve("jars")).named("org.jacoco.agent-runtime");
        String classPath = Compilers.withLibrary(application);

        assertThat(Command.briefJava(folder, jacoco, AGENT, "-cp", classPath, "Writer")
                        .succeeded())
                .isEqualTo(REFUSED);
        assertThat(Command.briefJava(folder, AGENT, jacoco, "-cp", classPath, "Writer")
                        .succeeded())
                .isEqualTo(REFUSED);
    }

    private Command launch(String statements, Object... arguments) {
        Path launcher = compile(folder.resolve("launcher"), "Main", main(statements));
        return Command.briefJava(
                folder,
                Stream.concat(Stream.of(AGENT, "-cp", Compilers.withLibrary(launcher), "Main"), Stream.of(arguments))
                        .toArray());
    }
}

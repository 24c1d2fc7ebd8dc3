package io.holdfast.test.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the manual says of the consumer of a library that does not pass Holdfast on. {@link GradleIT} has Gradle's. */
@Tag(Tiers.FULL)
class LibraryConsumersIT {
    private static final String CALLS = "order.next(); order.next();";
    private static final String WRITES = "order.id = 1; order.id = 2;";

    @TempDir
    Path folder;

    private Path library;

    @BeforeEach
    void buildTheLibrary() {
        Path sources = Compilers.write(folder.resolve("library-src"), "model/Order.java", """
                package model;
                public class Order { @io.holdfast.field.WriteOnce public int id; public void next() { id++; } }
                """);
        Compilers.write(
                sources,
                "module-info.java",
                "module model { requires io.holdfast; exports model; opens model to io.holdfast; }");
        Path plain = folder.resolve("library-plain");
        javac(sources, plain, "--module-path", Compilers.withLibrary()).succeeded();
        library = Weaver.weave(plain, folder.resolve("library"));
    }

    /** That is its class path if Holdfast is an optional or provided dependency of the library. */
    @Test
    void withoutHoldfastOnItsClassPathItDoesNotCompile() {
        assertThat(javac(consumer(CALLS), folder.resolve("plain"), "-cp", library.toString())
                        .failed())
                .contains("cannot access StateAspect$HasState")
                .contains("class file for io.holdfast.internal.state.StateAspect$HasState not found");
    }

    @Test
    void aModuleThatOnlyCallsMethodsNeedNotReadHoldfast() {
        assertThat(runModule("", CALLS)).contains("AlreadyWrittenException");
    }

    @Test
    void aModuleThatUsesAFieldWithARuleMustReadHoldfast() {
        assertThat(runModule("", WRITES)).contains("module shop does not read module io.holdfast");
        assertThat(runModule("requires io.holdfast;", WRITES)).contains("AlreadyWrittenException");
    }

    private Path consumer(String statements) {
        return Compilers.write(folder.resolve("src"), "shop/Main.java", """
                package shop;
                public class Main {
                    public static void main(String[] arguments) { model.Order order = new model.Order(); %s }
                }
                """.formatted(statements));
    }

    private String runModule(String requires, String statements) {
        Path sources = Compilers.write(
                consumer(statements), "module-info.java", "module shop { requires model; " + requires + " }");
        Path classes = folder.resolve("classes");
        javac(sources, classes, "--module-path", Compilers.withLibrary(library)).succeeded();
        assertThat(Weaver.run("--classpath", library, classes).exit()).isZero();
        return Command.briefJava(
                        folder, "--module-path", Compilers.withLibrary(library, classes), "--module", "shop/shop.Main")
                .failed();
    }

    private static Command javac(Path sources, Path out, String pathOption, String path) {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", out.toString(), pathOption, path));
        Compilers.files(sources, ".java").forEach(file -> arguments.add(file.toString()));
        StringWriter log = new StringWriter();
        PrintWriter writer = new PrintWriter(log, true);
        int exit = ToolProvider.findFirst("javac").orElseThrow().run(writer, writer, arguments.toArray(String[]::new));
        return new Command(exit, log.toString());
    }
}

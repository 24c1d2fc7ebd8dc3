package io.holdfast.test.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Jdks;
import io.holdfast.test.support.RealJars;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aspectj.weaver.loadtime.Agent;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds {@code src/it/micronaut} with Micronaut's annotation processor, and runs it by every route. */
@Tag(Tiers.FULL)
class MicronautIT {
    private static final String PROJECT = "src/it/micronaut";

    private static final String EXPECTED = """
            scoped, method intercepted: [sell]
            scoped, class intercepted: [sell]
            advised, class intercepted: [timer, sell]
            introduced interface: [delete]
            introduced class: [count]
            introduced and advised: [feed, timer]
            hooks: [get, set]
            super calls: [show, hide, timer, show]
            each thread's bean has its own lock: 1
            readers share: 1
            unguarded: 1
            Locks: ViolationException
            Caches: [1, 2, 3]
            Caches, by a factory: [1, 2, 3]
            Caches, advised: 2
            Initialization: true
            Fields: [true, false]
            Copies: [80, true, false]
            Forwarding: [Grace, true]
            guarded: 1
            immutable: [north]
            reactive: [20, 30]
            Changes: [York to Leeds]
            """;

    @TempDir
    static Path folder;

    private static Path[] jars;
    private static Path plain;

    @BeforeAll
    static void compile() {
        jars = RealJars.fetchInto(folder.resolve("jars"), PROJECT).all();
        plain = folder.resolve("plain");
        List<Object> javac = new ArrayList<>(List.of(Jdks.tool("javac"), "--release", "17", "-d", plain));
        javac.addAll(List.of("-cp", Compilers.withLibrary(jars), "-processorpath", Compilers.withLibrary(jars)));
        javac.addAll(Compilers.files(Path.of(PROJECT).toAbsolutePath(), ".java"));
        Command.run(folder, javac.toArray()).succeeded();
    }

    @Test
    void byTheWeaverEachRuleAppliesOnceAndToTheBean() {
        Path woven = folder.resolve("by-weaver");
        Checker.Result result = Weaver.run("--classpath", Compilers.withLibrary(jars), "--output", woven, plain);

        assertThat(result.findings()).isEmpty();
        assertThat(result.warnings()).isEmpty();
        assertThat(tour(woven)).isEqualTo(EXPECTED);
    }

    @Test
    void byPlainAjcToo() {
        Path woven = folder.resolve("by-ajc");
        assertThat(Compilers.weave(plain, woven, jars)).isEmpty();
        Checker.Result result = Checker.run("--classpath", Compilers.withLibrary(jars), woven);

        assertThat(result.findings()).isEmpty();
        assertThat(result.warnings()).isEmpty();
        assertThat(tour(woven)).isEqualTo(EXPECTED);
    }

    @Test
    void underHoldfastsAgentToo() {
        assertThat(tour(plain, "-javaagent:" + Weaver.jar())).isEqualTo(EXPECTED);
    }

    @Test
    void underAspectjsAgentToo() {
        // The first entry of the class path only keeps the agent from spending its time on Micronaut's own classes.
        Path confining = Path.of("src/it/agent/confining").toAbsolutePath();

        assertThat(tour(confining, "-javaagent:" + Compilers.locationOf(Agent.class)))
                .isEqualTo(EXPECTED);
    }

    @Test
    void ofTheGeneratedClassesOnlyAnIntroductionHasToBeWoven() throws IOException {
        Path mixed = Weaver.weave(plain, folder.resolve("mixed"), jars);
        for (Path generated : Compilers.files(plain, "$Intercepted.class")) {
            Files.write(mixed.resolve(plain.relativize(generated)), Files.readAllBytes(generated));
        }

        Checker.Result result = Checker.run("--classpath", Compilers.withLibrary(jars), mixed);

        assertThat(result.findings()).isEmpty();
        assertThat(result.warnings())
                .map(Checker.Finding::message)
                .allMatch(message -> message.endsWith("[introduction-not-woven]"))
                .map(message -> message.replaceAll(" is implemented .*, so| would not .*", ""))
                .containsExactlyInAnyOrder(
                        "Beans.Owners @Intercept on Beans.Owners.delete()",
                        "Beans.Pets @Intercept on Beans.Pets.count()");
    }

    /** The compiler's output comes last, for the files by which Micronaut finds the beans. */
    private static String tour(Path classes, String... options) {
        String classPath =
                String.join(File.pathSeparator, classes.toString(), Compilers.withLibrary(jars), plain.toString());
        return Command.briefJava(
                        folder,
                        Stream.concat(
                                        Stream.of(options),
                                        Stream.of(
                                                "-Dslf4j.internal.verbosity=ERROR",
                                                "-cp",
                                                classPath,
                                                "com.example.Tour"))
                                .toArray())
                .succeeded();
    }
}

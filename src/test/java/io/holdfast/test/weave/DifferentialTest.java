package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import io.holdfast.tool.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Plain ajc and Holdfast's weaver give random programs the same results, exceptions and field values. The programs run
 * in a JVM without Mockito. {@code -Dholdfast.test.seeds=500} tries more of them.
 */
@Tag(Tiers.COMPILES)
class DifferentialTest {
    private static final Map<String, String> SOURCES = new HashMap<>();

    private static NamePool names;
    private static Map<String, String> byAjc;
    private static Map<String, String> byWeaver;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("holdfast.test.seeds", 40));
    }

    @BeforeAll
    static void buildAndRun(@TempDir Path folder) throws IOException {
        names = NamePool.collect(folder.resolve("sample"));
        Path sources = Compilers.write(
                folder.resolve("src"),
                "differential/Log.java",
                Files.readString(Path.of("src/test/resources/differential/Log.java")));
        seeds().mapToObj(seed -> new RandomProgram(seed, names)).forEach(program -> {
            SOURCES.put(program.packageName(), program.source());
            Compilers.write(sources, program.packageName() + "/Main.java", SOURCES.get(program.packageName()));
        });
        Path plain = Compilers.javac(sources, folder.resolve("plain"));

        assertThat(Compilers.weave(plain, folder.resolve("ajc"))).isEmpty();
        // The checker would refuse the overrides that sometimes leave out their super call.
        Report report = Weaver.withoutChecker(plain, folder.resolve("weaver"), List.of());
        assertThat(report.failures()).isEmpty();
        assertThat(report.findings()).isEmpty();
        assertThat(report.warnings()).isEmpty();

        byAjc = run(folder.resolve("ajc"));
        byWeaver = run(folder.resolve("weaver"));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void bothRoutesPrintTheSameAndLeaveOtherFieldsAlone(long seed) {
        String name = "seed" + seed;

        assertThat(byAjc.get(name)).as(SOURCES.get(name)).contains("bystander").doesNotContain("FAULT: ");
        assertThat(byWeaver.get(name)).as(SOURCES.get(name)).isEqualTo(byAjc.get(name));
    }

    @Test
    void theProgramsMeetEveryKindOfRefusal() {
        assertThat(String.join("", byAjc.values()))
                .contains(
                        "FrozenException",
                        "AlreadyWrittenException",
                        "NotInitializedException",
                        "SuperNotCalledException")
                .contains("is @Monotonic, and", "is @Monotonic(step = 1)", "is read before its write");
    }

    @Test
    void theNamesComeFromHiddenMembersAndFromRealJars() {
        assertThat(names.hiddenFields()).contains("state", "phase", "holdfast$state", "tjp_0");
        assertThat(names.hiddenMethods()).contains("aspectOf", "peek", "advice", "kept");
        assertThat(names.real()).contains("size", "delegate").hasSizeGreaterThan(1000);
    }

    /** What each program prints, by its package. */
    private static Map<String, String> run(Path woven) {
        List<Object> arguments = new ArrayList<>(List.of("-cp", Compilers.withLibrary(woven), "differential.Log"));
        seeds().forEach(seed -> arguments.add("seed" + seed));
        Map<String, String> printed = new HashMap<>();
        for (String part : Command.java(woven, arguments.toArray()).succeeded().split("(?m)^== ", -1)) {
            part.lines().findFirst().ifPresent(name -> printed.put(name, part));
        }
        return printed;
    }
}

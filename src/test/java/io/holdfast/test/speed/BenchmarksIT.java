package io.holdfast.test.speed;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.ConsumerProject;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the benchmarks and runs each for a moment. It judges no time. */
@Tag(Tiers.FULL)
class BenchmarksIT {
    private static List<String> report;

    @BeforeAll
    static void run(@TempDir Path folder) {
        report = ConsumerProject.copyOf("src/jmh", folder)
                .maven("compile", "exec:exec", "-Dparts=smoke", "-Dheap=256m")
                .succeeded()
                .lines()
                .toList();
    }

    @Test
    void everyPeerIsMeasured() {
        assertThat(String.join("\n", report))
                .contains(
                        "| Lombok |", "| Guava |", "| jcabi-aspects |", "| Spring AOP |", "| `PropertyChangeSupport` |")
                .contains("| JavaFX |", "| `Copies.frozen` |");
    }

    @Test
    void anObjectWhoseFeaturesAreNotYetUsedIsAtMostEightBytesLarger() {
        List<Integer> added = report.stream()
                .dropWhile(line -> !line.contains("B added while unused"))
                .skip(2)
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> Integer.valueOf(line.split("\\|")[2].trim()))
                .toList();

        assertThat(added)
                .hasSizeGreaterThan(5)
                .allSatisfy(bytes -> assertThat(bytes).isBetween(1, 8));
    }
}

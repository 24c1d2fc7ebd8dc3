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
                .contains("| JavaFX |", "| `Copies.frozen` |", "| plain super call |", "| `ReentrantReadWriteLock` |");
    }

    @Test
    void theHeadingNamesTheDefaultRoute() {
        assertThat(report).anyMatch(line -> line.contains("cores, route weave"));
    }

    @Test
    void aBenchmarkRunsInAChildLoaderToo() {
        assertThat(report)
                .filteredOn(line -> line.startsWith("| write to an unfrozen `Freezable` |"))
                .hasSize(2);
    }

    @Test
    void everyKindOfClassIsStartedAndWeighed() {
        assertThat(rowsUnder("| 3 classes: ms |")).hasSize(5).anyMatch(row -> row.contains("in a child loader"));
        assertThat(rowsUnder("| woven: B |"))
                .hasSize(4)
                .allSatisfy(row -> assertThat(number(row, 2)).isGreaterThan(number(row, 3)));
    }

    @Test
    void anObjectWhoseFeaturesAreNotYetUsedIsAtMostEightBytesLarger() {
        List<Integer> added = rowsUnder("B added while unused").stream()
                .map(row -> number(row, 2))
                .toList();

        assertThat(added)
                .hasSizeGreaterThan(5)
                .allSatisfy(bytes -> assertThat(bytes).isBetween(1, 8));
    }

    private static List<String> rowsUnder(String heading) {
        return report.stream()
                .dropWhile(line -> !line.contains(heading))
                .skip(2)
                .takeWhile(line -> line.startsWith("|"))
                .toList();
    }

    /** The first column is 1. */
    private static int number(String row, int column) {
        return Integer.parseInt(row.split("\\|")[column].trim().replace(",", ""));
    }
}

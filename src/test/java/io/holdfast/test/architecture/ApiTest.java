package io.holdfast.test.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Holds the public API to the signatures of every release, and to a list of what was added since. */
class ApiTest {
    /** The commits of the releases, oldest first. Each has a file {@code api-COMMIT.txt}. */
    static final List<String> RELEASES = List.of("6659881", "38f9b52");

    private static Set<String> current;

    @BeforeAll
    static void read() throws Exception {
        current = Signatures.ofLibrary();
    }

    @ParameterizedTest
    @FieldSource("RELEASES")
    void everyReleasedSignatureRemains(String release) throws IOException {
        assertThat(without(apiOf(release), current))
                .filteredOn(line -> !isWidened(line, current))
                .as("Programs depend on these, so put them back")
                .isEmpty();
    }

    @Test
    void anAnnotationMayGainTargetsButNotLoseThem() {
        assertThat(isWidened("A: @Target[TYPE]", Set.of("A: @Target[TYPE, METHOD]")))
                .isTrue();
        assertThat(isWidened("A: @Target[TYPE, METHOD]", Set.of("A: @Target[TYPE]")))
                .isFalse();
        assertThat(isWidened("A: @Target[TYPE]", Set.of("A: @Target[TYPE_USE]", "B: @Target[TYPE, METHOD]")))
                .isFalse();
    }

    @Test
    void everyNewSignatureIsListed() throws IOException {
        Set<String> added = without(current, apiOf(RELEASES.get(RELEASES.size() - 1)));
        Path unlisted = Files.write(Path.of("target/unlisted-api.txt"), without(added, lines("added-api.txt")));

        assertThat(Files.readAllLines(unlisted))
                .as("Make these internal, or run: cat %s >> src/test/resources/architecture/added-api.txt", unlisted)
                .isEmpty();
        assertThat(without(lines("added-api.txt"), added))
                .as("added-api.txt lists these, but they are gone")
                .isEmpty();
    }

    @ParameterizedTest
    @FieldSource("RELEASES")
    void noReleasedTypeGainsAMethodThatUsersMustSupply(String release) throws IOException {
        assertThat(newDuties(apiOf(release), current))
                .as("Give these a default")
                .isEmpty();
    }

    @Test
    void aNewAnnotationElementIsADutyUnlessItHasADefault() throws Exception {
        List<String> now = Signatures.of(Sample.class);
        List<String> before = now.stream().filter(line -> !line.contains("()")).toList();

        assertThat(newDuties(before, now)).singleElement().asString().endsWith("int demanded()");
    }

    @Test
    void theDescriptionCoversDefaultsAndGoals() {
        assertThat(current)
                .contains(
                        "io.holdfast.field.WriteOnce: public boolean required() default [false]",
                        "holdfast:check: boolean skip default false ${holdfast.check.skip}");
    }

    private static List<String> newDuties(Collection<String> released, Collection<String> now) {
        Set<String> releasedTypes = released.stream().map(ApiTest::owner).collect(Collectors.toSet());
        return without(now, released).stream()
                .filter(line -> releasedTypes.contains(owner(line)) && line.contains(" abstract "))
                .toList();
    }

    private static String owner(String line) {
        return line.substring(0, line.indexOf(": "));
    }

    private static Set<String> without(Collection<String> all, Collection<String> removed) {
        Set<String> rest = new TreeSet<>(all);
        removed.forEach(rest::remove);
        return rest;
    }

    private static List<String> apiOf(String release) throws IOException {
        return lines("api-" + release + ".txt");
    }

    private static List<String> lines(String file) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/architecture", file)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    /** Tells whether the line lists an annotation's targets, and more have been added after them. */
    private static boolean isWidened(String released, Set<String> now) {
        return released.contains(": @Target[")
                && now.stream().anyMatch(line -> line.startsWith(released.replace("]", ", ")));
    }
}

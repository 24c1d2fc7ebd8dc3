package io.holdfast.test.weaving;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Compilers.Diagnostic;
import io.holdfast.test.support.Edits;
import io.holdfast.test.support.FeaturePackages;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No advice can see the target of a write in the arguments of {@code this(...)}, though it is a finished object. */
@Tag(Tiers.COMPILES)
class WriteBeforeSuperTest {
    private static final String IMPORTS = FeaturePackages.IMPORTS + "import java.util.*; class Main {\n";

    private static final List<String> CLASSES = List.of(
            "static class C { @WriteOnce int x; }",
            "static class C { @Monotonic int x; }",
            "static class C implements Freezable { int x; }",
            "@Immutable static class C { int x; }",
            "abstract static class C implements SetHook { public int x; }",
            "static class C implements ObservableBean { int x; }",
            "static class C implements Tracked { int x; }",
            "static class C { @Stored int x; @Store Map<String, Object> store; }",
            "@Guarded static class C { private int x; }",
            "static class C implements Forwardable { int x; }");

    @Test
    void everyFeatureThatGuardsWritesFailsTheBuildAtThatLine(@TempDir Path folder) {
        String lines = IntStream.range(0, CLASSES.size())
                .mapToObj(i -> Edits.replace(CLASSES.get(i), "class C", "class C" + i) + " Main(C" + i
                        + " c) { this(c.x++); }\n")
                .collect(Collectors.joining());
        Path sources = Compilers.write(folder.resolve("src"), "Main.java", IMPORTS + lines + "Main(int x) {} }");

        assertThat(Compilers.ajc(sources, folder.resolve("woven")))
                .allMatch(error -> error.text().contains("AssignFieldAfterSuperCall"))
                .extracting(Diagnostic::line)
                .containsAll(IntStream.range(2, CLASSES.size() + 2).boxed().toList());
    }
}

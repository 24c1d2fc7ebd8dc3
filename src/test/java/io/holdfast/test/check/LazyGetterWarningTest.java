package io.holdfast.test.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Tiers.COMPILES)
class LazyGetterWarningTest {
    private static final String SOURCE = """
            import io.holdfast.freeze.*;
            import java.util.*;

            public class Shelf implements Freezable {
                private List<String> a, b, c;
                private long sum;
                private int count;
                private boolean open;
                private Shelf other;
                @LazyInit private String marked;
                @Mutable private String loose;

                List<String> plain() { if (a == null) { a = new ArrayList<>(); } return a; }
                List<String> local() { List<String> it = b; if (it == null) { b = it = List.of(); } return it; }
                List<String> early() { if (c != null) { return c; } c = List.of(); return c; }
                long wide() { if (sum == 0) { sum = 5; } return sum; }

                int next() { return ++count; }
                int take() { if (count != 0) { count--; } return count; }
                Shelf close() { if (open) { open = false; } return this; }
                Shelf reset() { if (a != null) { a.clear(); } a = null; return this; }
                Shelf lend() { if (a == null) { other.a = List.of(); } return other; }
                void prepare() { if (a == null) { a = new ArrayList<>(); } }
                String marked() { if (marked == null) { marked = ""; } return marked; }
                String loose() { if (loose == null) { loose = ""; } return loose; }

                @io.holdfast.SuppressHoldfastWarnings("lazy-getter")
                List<String> silenced() { if (a == null) { a = new ArrayList<>(); } return a; }
            }
            """;

    @Test
    void onlyAGetterThatFillsAnEmptyFieldOfItsOwnObjectDrawsAWarning(@TempDir Path folder) {
        Project project = Project.of(folder, "Shelf", SOURCE);

        for (Path classes : List.of(project.woven(), Weaver.weave(project.unwoven(), folder.resolve("by-weaver")))) {
            Checker.Result result = Checker.run(classes);

            assertThat(result.exit()).isZero();
            assertThat(result.warnings())
                    .allMatch(warning -> warning.message().endsWith("@LazyInit. [lazy-getter]"))
                    .map(warning -> warning.line() + " " + warning.message().split(" on first use")[0])
                    .containsExactly(
                            "13 Shelf.plain() fills Shelf.a",
                            "14 Shelf.local() fills Shelf.b",
                            "15 Shelf.early() fills Shelf.c",
                            "16 Shelf.wide() fills Shelf.sum");
        }
    }
}

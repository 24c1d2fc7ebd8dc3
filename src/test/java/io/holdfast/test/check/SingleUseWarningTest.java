package io.holdfast.test.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Tiers.COMPILES)
class SingleUseWarningTest {
    private static final String SOURCE = """
            import io.holdfast.cache.*;
            import io.holdfast.reactive.*;
            import java.io.*;
            import java.util.*;
            import java.util.stream.*;

            @Reactive
            public class Shelf<S extends Stream<String>> {
                interface Cursor extends Iterator<String> {}

                @Lazy Stream<String> a() { return null; }
                @Lazy static IntStream b() { return null; }
                @Lazy S c() { return null; }
                @Cached(ttl = 1) Cursor d() { return null; }
                @Cached(ttl = 1) Enumeration<String> e() { return null; }
                @Once InputStream f(String name) { return null; }
                @Once BufferedReader g() { return null; }
                @Computed Spliterator<String> h() { return null; }

                Stream<String> plain() { return null; }
                @Lazy Iterable<String> again() { return null; }
                @Lazy PrintStream sink() { return null; }
                @Lazy int number() { return 0; }
                @Lazy String[] array() { return null; }
                @Once void nothing() {}

                @io.holdfast.SuppressHoldfastWarnings("single-use-result")
                @Lazy Reader connection() { return null; }
            }
            """;

    @Test
    void onlyAKeptResultThatIsUsedUpDrawsAWarning(@TempDir Path folder) {
        Project project = Project.of(folder, "Shelf", SOURCE);

        Checker.Result result = Checker.run(Weaver.weave(project.unwoven(), folder.resolve("by-weaver")));

        assertThat(result.exit()).isZero();
        assertThat(result.warnings())
                .allMatch(warning -> warning.message().endsWith("in another method. [single-use-result]"))
                .map(warning -> warning.message().split(", which")[0])
                .containsExactly(
                        "Shelf.a() is @Lazy, but returns Stream",
                        "Shelf.b() is @Lazy, but returns IntStream",
                        "Shelf.c() is @Lazy, but returns Stream",
                        "Shelf.d() is @Cached, but returns Shelf.Cursor",
                        "Shelf.e() is @Cached, but returns Enumeration",
                        "Shelf.f(String) is @Once, but returns InputStream",
                        "Shelf.g() is @Once, but returns BufferedReader",
                        "Shelf.h() is @Computed, but returns Spliterator");
    }
}

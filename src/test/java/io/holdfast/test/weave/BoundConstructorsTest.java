package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code @RequiresConstructor} on a constructor. The checker reads class files and first use reflects, and they must agree. */
@Tag(Tiers.COMPILES)
class BoundConstructorsTest {
    private static final String PROGRAM = """
            abstract class Source<T> { @RequiresConstructor Source(T row) {} }
            class Names extends Source<String> { Names(String row) { super(row); } }
            class Loose extends Source<String> { Loose(Object row) { super(""); } }
            class Heir extends Names { Heir() { super(""); } }
            abstract class Lists<E> extends Source<List<E>[]> { Lists() { super(null); } }
            class Rows extends Lists<String> { Rows(List<String>[] rows) {} }
            class NoRows extends Lists<String> {}
            class Numbers<N extends Number & Comparable<N>> extends Source<N> { Numbers(N row) { super(row); } }
            class Longs extends Numbers<Long> { Longs(Number row) { super(1L); } }
            @SuppressWarnings({"rawtypes", "unchecked"}) class Raw extends Numbers { Raw() { super(1); } }
            abstract class Pair<A, B extends Runnable> {
                @RequiresConstructor <C extends CharSequence> Pair(B second, int count, A[] first, C text) {}
                @RequiresConstructor Pair() {}
            }
            class Swapped<X> extends Pair<Map.Entry<X, X>, Thread> {}
            class Outer<T> {
                abstract class Part { @RequiresConstructor Part(T value) {} }
                class Whole extends Part { Whole(T value) { super(value); } }
            }
            class Bound extends Outer<Long>.Part { Bound(Outer<Long> outer) { outer.super(1L); } }
            public class Main {
                public static String run() {
                    List<String> refusals = new ArrayList<>();
                    for (Runnable make : List.<Runnable>of(() -> new Names(""), () -> new Loose(""), Heir::new,
                            () -> new Rows(null), NoRows::new, () -> new Numbers<>(1), () -> new Longs(1), Raw::new,
                            Swapped::new, () -> new Outer<String>().new Whole(""), () -> new Bound(new Outer<>()))) {
                        try { make.run(); } catch (MisuseException e) { refusals.add(e.getMessage()); }
                    }
                    return String.join("\\n", refusals);
                }
            }
            """;

    @ParameterizedTest
    @EnumSource(names = {"AJC_COMPILES", "AJC_WEAVES"})
    void aSubclassNeedsTheParametersAsItBindsThem(Route route, @TempDir Path folder) throws Exception {
        Path woven = route.build(folder, PROGRAM);
        List<String> refusals = Program.run(woven).lines().toList();

        assertThat(refusals)
                .map(message -> message.replaceAll(" has no .* parameters |, which .*", ""))
                .containsExactly(
                        "Loose(String)",
                        "Heir(String)",
                        "NoRows(List[])",
                        "Longs(Long)",
                        "Raw(Number)",
                        "Swapped(Thread, int, Map.Entry[], CharSequence)",
                        "Bound(Outer, Long)");
        assertThat(Checker.run(woven).messages()).containsExactlyInAnyOrderElementsOf(refusals);
        if (route == Route.AJC_WEAVES) {
            assertThat(Weaver.run(folder.resolve("plain")).messages()).containsExactlyInAnyOrderElementsOf(refusals);
        }
    }
}

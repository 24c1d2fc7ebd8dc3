package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Counts the objects that hang off an object's hidden fields after use, a whole state as 100. The benchmarks weigh
 * them.
 */
@Tag(Tiers.COMPILES)
class FootprintTest {
    private static final String PROGRAM = """
            class Frozen implements Freezable { int count; }
            class Holder implements Freezable { List<Frozen> items = new ArrayList<>(List.of(new Frozen())); }
            @Immutable class Price { long cents = 1; }
            class Written { @WriteOnce String id; }
            class Opened { @Initializer void open() { use(); } @RequiresInit void use() {} }
            class Reopened extends Opened { @Override @Initializer void open() { super.open(); } }
            class Rising { @Monotonic int count; }
            class Computed { @Lazy int one() { return 1; } @Lazy int two() { return 2; } }
            public class Main {
                static <T> long hidden(T object, java.util.function.Consumer<T> use) throws Exception {
                    use.accept(object);
                    long count = 0;
                    for (Class<?> type = object.getClass(); type != Object.class; type = type.getSuperclass()) {
                        for (java.lang.reflect.Field field : type.getDeclaredFields()) {
                            field.setAccessible(true);
                            Object held = field.isSynthetic() && !java.lang.reflect.Modifier.isStatic(field.getModifiers()) ? field.get(object) : null;
                            if (held != null && held != object && held.getClass() != Object.class) count += held.getClass().getSimpleName().equals("State") ? 100 : 1;
                        }
                    }
                    return count;
                }
                public static Object run() throws Exception {
                    return List.of(%s);
                }
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void anObjectThatHasReachedItsOnlyEndStateKeepsNothing(Route route) throws Exception {
        Path woven = route.build(folder, PROGRAM.formatted("""
                hidden(new Frozen(), Frozen::freeze), hidden(new Holder(), Holder::freeze), hidden(new Price(), price -> {}),
                hidden(new Opened(), Opened::open), hidden(new Reopened(), Opened::open)"""));

        assertThat(Program.run(woven)).isEqualTo("[0, 0, 0, 0, 0]");
    }

    @ParameterizedTest
    @EnumSource
    void aFieldRuleKeepsNothingUntilItsFirstWriteAndThenAState(Route route) throws Exception {
        Path woven = route.build(folder, PROGRAM.formatted("""
                hidden(new Written(), it -> {}), hidden(new Rising(), it -> {}), hidden(new Written(), it -> it.id = "a"),
                hidden(new Written(), it -> it.id = null), hidden(new Rising(), it -> it.count++)"""));

        assertThat(Program.run(woven)).isEqualTo("[0, 0, 100, 100, 100]");
    }

    @Test
    void withTheWeaverALazyMethodKeepsOneSmallObject() throws Exception {
        Path woven = Route.WEAVER.build(folder, PROGRAM.formatted("""
                hidden(new Computed(), it -> {}), hidden(new Computed(), Computed::one),
                hidden(new Computed(), it -> { it.one(); Caches.invalidate(it); it.one(); it.two(); })"""));

        assertThat(Program.run(woven)).isEqualTo("[0, 1, 2]");
    }
}

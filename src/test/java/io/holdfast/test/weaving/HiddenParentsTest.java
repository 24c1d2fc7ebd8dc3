package io.holdfast.test.weaving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.ViolationException;
import io.holdfast.change.Tracked;
import io.holdfast.field.Monotonic;
import io.holdfast.freeze.FrozenException;
import io.holdfast.freeze.Immutable;
import io.holdfast.lock.Guarded;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The interfaces and marks that the weaver gives a class change nothing for its users. */
@SuppressWarnings("rawtypes")
class HiddenParentsTest {
    interface Api {}

    @Guarded
    static class Locked<T> implements Api {}

    @Immutable
    static class Fixed<T> implements Api {}

    static class Row<T> implements Api, Tracked {}

    static class Counter<T> implements Api {
        @Monotonic
        private int count;
    }

    static class RawCounter extends Counter {}

    enum Tally {
        EAGER {
            {
                set(5);
                set(2);
            }
        };

        @Monotonic
        private int count;

        void set(int value) {
            count = value;
        }
    }

    enum Setting {
        PORT {};

        @Store
        private final Map<String, Object> store = new HashMap<>();

        @Stored
        private int value;
    }

    @Test
    void aRawTypeKeepsItsInterfaces() {
        Class<? extends Tracked> type = Row.class;

        assertThat(List.of(
                        kind(new Locked()),
                        kind(new Fixed()),
                        kind(new Row()),
                        kind(new Counter()),
                        kind(new RawCounter())))
                .containsOnly("api");
        assertThat(type.cast(new Row()).changes()).isEmpty();
    }

    @Test
    void theBodyOfAnEnumConstantIsPartOfItsConstruction() {
        Setting.PORT.value = 80;

        assertThat(Tally.EAGER.count).isEqualTo(2);
        assertThatThrownBy(() -> Tally.EAGER.set(1)).isInstanceOf(ViolationException.class);
        assertThat(Setting.PORT.store).containsEntry("value", 80);
    }

    @Test
    @Tag(Tiers.COMPILES)
    void anAspectCanDeclareAGenericClassImmutable(@TempDir Path folder) {
        Path sources = Compilers.write(
                folder.resolve("src"),
                "Rules.aj",
                "aspect Rules { declare @type: Box: @io.holdfast.freeze.Immutable; }");
        Compilers.write(
                sources,
                "Main.java",
                "class Box<T> { int size; } public class Main { { new Box<String>().size = 1; } }");
        Path woven = folder.resolve("woven");

        assertThat(Compilers.ajc(sources, woven)).isEmpty();
        assertThatThrownBy(() -> Project.construct("Main", woven)).isInstanceOf(FrozenException.class);
    }

    private static String kind(Object any) {
        return "object";
    }

    private static String kind(Api api) {
        return "api";
    }
}

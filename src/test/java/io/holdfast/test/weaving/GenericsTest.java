package io.holdfast.test.weaving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableList;
import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.call.Redirect;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.WriteOnce;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import io.holdfast.freeze.Immutable;
import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The shapes of generic class that ajc stumbles over. */
class GenericsTest {
    // javac leaves out the cast where the element goes into a field of type T.
    private static final List<String> WORDS = List.of("a", "b");

    static class Entity<I> {
        @WriteOnce
        I id;

        @WriteOnce(ignoreRewrite = true)
        I first;
    }

    static class User extends Entity<String> {}

    @Test
    void aWriteOnceFieldWhoseTypeASubclassBinds() {
        User user = new User();

        for (int i = 0; i < WORDS.size(); i++) {
            user.first = WORDS.get(i);
        }
        user.id = WORDS.get(0);

        assertThatThrownBy(() -> user.id = WORDS.get(1)).isInstanceOf(AlreadyWrittenException.class);
        assertThat(user.id + user.first).isEqualTo("aa");
    }

    static class Cell<T> implements SetHook {
        public T value;

        @Override
        public void aroundSet(PropertyWrite write) {
            write.proceed(write.value() + "!");
        }
    }

    static class TextCell extends Cell<String> {
        void reset() {
            value = WORDS.get(1);
        }
    }

    @Test
    void aHookedFieldWhoseTypeASubclassBinds() {
        TextCell cell = new TextCell();

        cell.value = WORDS.get(0);

        assertThat(cell.value).isEqualTo("a!");
        cell.reset();
        assertThat(cell.value).isEqualTo("b");
    }

    static class Holder<A, B> implements Freezable {
        final A first;
        final B second;
        final List<A> more = new ArrayList<>();
        A spare;

        Holder(A first, B second) {
            this.first = first;
            this.second = second;
        }
    }

    static class Bound extends Holder<Optional<String>, ImmutableList<String>> {
        Bound() {
            super(Optional.of("a"), ImmutableList.of("b"));
        }
    }

    @Test
    void frozenFieldsWhoseTypesASubclassBinds() {
        Bound bound = new Bound();

        bound.freeze();

        assertThat(bound.first.orElseThrow() + bound.second.get(0)).isEqualTo("ab");
        assertThatThrownBy(() -> bound.spare = null).isInstanceOf(FrozenException.class);
        assertThatThrownBy(() -> bound.more.clear()).isInstanceOf(UnsupportedOperationException.class);
    }

    @Immutable
    static class Value<T> {
        T content;
    }

    static class Text extends Value<String> {}

    @Test
    void anImmutableFieldUsedThroughABindingSubclass() {
        Text text = new Text();

        assertThatThrownBy(() -> text.content = WORDS.get(0)).isInstanceOf(FrozenException.class);
    }

    static class Doubling implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws Throwable {
            return 2 * (Integer) call.proceed();
        }
    }

    static class Intercepted<T> {
        @Intercept(Doubling.class)
        private int one() {
            return 1;
        }
    }

    static final class Redirected<T> {
        private final boolean away = Boolean.TRUE;

        private Redirected() {}

        static Redirected<String> create() {
            return new Redirected<>();
        }

        @Redirect(when = "away", to = "two")
        private int one() {
            return 1;
        }

        private int two() {
            return 2;
        }
    }

    @Test
    void privateMethodsOfGenericClasses() {
        assertThat(new Intercepted<String>().one()).isEqualTo(2);
        assertThat(Redirected.create().one()).isEqualTo(2);
    }

    static class Pair<A, B> implements Freezable {
        A first;
        private final B second;

        Pair(B second) {
            this.second = second;
        }

        B second() {
            return second;
        }
    }

    static class Lists extends Pair<List<String>, List<List<String>>> {
        Lists(List<String> words) {
            super(new ArrayList<>(List.of(words)));
            first = words;
        }
    }

    @Test
    void aFieldThatASubclassBindsToACollectionIsFrozenAndThawed() {
        List<String> words = new ArrayList<>(WORDS);
        Lists lists = new Lists(words);

        lists.freeze();
        words.clear();
        Copies.thawed(lists).second().get(0).clear();

        assertThat(lists.first).isEqualTo(WORDS).isUnmodifiable();
        assertThat(lists.second()).containsExactly(WORDS).isUnmodifiable();
        assertThat(lists.second().get(0)).isUnmodifiable();
    }
}

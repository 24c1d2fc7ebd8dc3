package io.holdfast.test.change;

import static io.holdfast.test.change.Events.changesOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.spy;

import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.change.Untracked;
import io.holdfast.test.support.Bypass;
import java.beans.BeanInfo;
import java.beans.EventSetDescriptor;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind of class, and every way to come by an object. */
class ShapesTest {
    interface Model extends ObservableBean, Tracked {}

    public static class Note implements Model, Cloneable, Serializable {
        private static final long serialVersionUID = 1L;

        private String text = "a";
        private transient int generation;

        public String getText() {
            return text;
        }

        public void setText(String text) {
            this.text = text;
        }

        @Override
        public Note clone() {
            try {
                Note copy = (Note) super.clone();
                copy.generation++;
                return copy;
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }

        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            in.defaultReadObject();
            generation = 1;
        }
    }

    static Stream<Named<UnaryOperator<Note>>> copiers() {
        return Stream.of(
                Named.of("clone", Note::clone),
                Named.of("serialization", Bypass::reserialize),
                Named.of("spy", note -> spy(note)));
    }

    @Tag("mockito")
    @ParameterizedTest
    @MethodSource("copiers")
    void aCopyStartsWithNoListenersAndNoChanges(UnaryOperator<Note> copier) {
        Note note = new Note();
        note.setText("b");
        Events ofOriginal = Events.of(note);

        Note copy = copier.apply(note);
        assertThat(copy.changes()).isEmpty();
        Events ofCopy = Events.of(copy);
        copy.setText("c");

        assertThat(ofCopy.take()).isEqualTo(changesOf(copy)).containsExactly("text: b -> c");
        assertThat(ofOriginal.take()).isEmpty();
        assertThat(changesOf(note)).containsExactly("text: a -> b");
    }

    @Test
    void anObjectWhoseConstructorNeverRanWorks() {
        Note note = Bypass.withoutConstructor(Note.class);

        assertWorks(note, () -> note.setText("b"), "text: null -> b");
    }

    @Test
    void introspectionSeesABoundPropertyAndNothingHidden() throws IntrospectionException {
        BeanInfo info = Introspector.getBeanInfo(Note.class, Object.class);

        assertThat(info.getPropertyDescriptors())
                .extracting(PropertyDescriptor::getName)
                .containsExactly("text");
        assertThat(Stream.concat(Stream.of(ObservableBean.class.getMethods()), Stream.of(Tracked.class.getMethods())))
                .noneMatch(method -> method.getName().matches("(get|is|set)[A-Z].*"));
        assertThat(info.getEventSetDescriptors())
                .extracting(EventSetDescriptor::getName)
                .isSubsetOf("propertyChange");
    }

    private static final class Slot<T> implements Model {
        private T value;
    }

    @Test
    void aPrivateGenericClassWorks() {
        Slot<String> slot = new Slot<>();

        assertWorks(slot, () -> slot.value = "a", "value: null -> a");
    }

    static class Base<T> implements Model {
        T value;
        T[] values;
    }

    static class Text extends Base<String> {
        void take(Base<String> other) {
            value = other.value;
        }

        void takeFirst(List<String> texts) {
            value = texts.get(0);
        }
    }

    static class Bounded<N extends Number> extends Base<N> {
        void set(N number) {
            value = number;
        }
    }

    @Test
    void aFieldWhoseTypeVariableASubclassBindsWorks() {
        Text text = new Text();
        Text other = new Text();
        other.value = "b";
        Bounded<Integer> bounded = new Bounded<>();

        assertWorks(text, () -> text.value = "a", "value: null -> a");
        assertWorks(text, () -> text.value += "a", "value: null -> nulla");
        assertWorks(text, () -> text.value = other.value, "value: null -> b");
        assertWorks(text, () -> text.take(other), "value: null -> b");
        assertWorks(text, () -> text.takeFirst(List.of("c")), "value: null -> c");
        assertWorks(bounded, () -> bounded.set(1), "value: null -> 1");
        text.values = other.values;
        text.values = new String[0];
        assertThat(text.changes()).hasSize(1);
    }

    class Inner implements Model {
        int count;
    }

    @Test
    void innerLocalAndAnonymousClassesWork() {
        int start = Integer.parseInt("4");
        class Local implements Model {
            int count = start;
        }
        Inner inner = new Inner();
        Local local = new Local();
        var anonymous = new Model() {
            int count = start;
        };

        assertWorks(inner, () -> inner.count++, "count: 0 -> 1");
        assertWorks(local, () -> local.count++, "count: 4 -> 5");
        assertWorks(anonymous, () -> anonymous.count++, "count: 4 -> 5");
    }

    enum Lamp implements Model {
        DESK,
        HALL {
            {
                watts = 60;
            }
        };

        int watts = 40;
    }

    @Test
    void eachEnumConstantWorksAlone() {
        assertWorks(Lamp.DESK, () -> Lamp.DESK.watts++, "watts: 40 -> 41");
        assertWorks(Lamp.HALL, () -> Lamp.HALL.watts++, "watts: 60 -> 61");
    }

    @Test
    void aRecordNeverChanges() {
        record Pair(int left, int right) implements Model {}
        Pair pair = new Pair(1, 2);
        Events events = Events.of(pair);

        pair.rejectChanges();

        assertThat(pair.changes()).isEmpty();
        assertThat(events.take()).isEmpty();
    }

    static class OnlyObserved implements ObservableBean {
        int inherited;
    }

    static class AlsoTracked extends OnlyObserved implements Model {}

    @Test
    void eitherInterfaceInASuperclassBringsItsFieldsWithinReachOfBoth() {
        AlsoTracked both = new AlsoTracked();

        assertWorks(both, () -> ((OnlyObserved) both).inherited = 1, "inherited: 0 -> 1");
    }

    static class Plain {
        @Untracked
        int exempt;

        Plain() {
            setUp();
        }

        void setUp() {}
    }

    static class SetUpEarly extends Plain implements Model {
        int size;

        @Override
        void setUp() {
            size = 3;
        }
    }

    @Test
    void whatThePlainSuperclassConstructorCausesIsNoChange() {
        SetUpEarly early = new SetUpEarly();
        early.exempt = 1;

        assertWorks(early, () -> early.size++, "size: 3 -> 4");
    }

    static class Unwatched {
        int missed;
    }

    static class Incomplete extends Unwatched implements Tracked {}

    @Test
    void aClassWithFieldsOutOfReachCannotBeConstructed() {
        assertThatThrownBy(Incomplete::new).hasMessageEndingWith("[change-inherited]");
    }

    private static void assertWorks(Model model, Runnable write, String expected) {
        assertThat(model.changes()).isEmpty();
        Events events = Events.of(model);

        write.run();
        assertThat(events.take()).isEqualTo(changesOf(model)).containsExactly(expected);

        model.rejectChanges();
        assertThat(events.take()).hasSize(1);
        assertThat(model.changes()).isEmpty();
    }
}

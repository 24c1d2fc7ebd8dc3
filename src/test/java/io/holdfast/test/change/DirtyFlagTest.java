package io.holdfast.test.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.change.Changes;
import io.holdfast.change.Deep;
import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.change.Untracked;
import io.holdfast.forward.Forwardable;
import io.holdfast.freeze.Freezable;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Getters that ask {@code changes()} or {@code isFrozen()}. */
class DirtyFlagTest {
    private static final String DIRTY = "dirty: false -> true";
    private static final String CLEAN = "dirty: true -> false";

    static class Address implements Tracked, Forwardable {
        String city = "York";
    }

    abstract static class Form implements Tracked, ObservableBean {
        String name = "a";

        @Untracked
        int views;

        @Deep
        final Address address = new Address();

        @Deep
        final List<String> items = new ArrayList<>();

        abstract boolean isDirty();
    }

    static class DerivedForm extends Form {
        @Derived
        @Override
        boolean isDirty() {
            return !changes().isEmpty();
        }
    }

    /** It has no inputs but the changes of another object. */
    @Reactive
    static class Monitor implements ObservableBean {
        final Form form = new DerivedForm();

        @Computed
        @Derived
        boolean isDirty() {
            return !form.changes().isEmpty();
        }
    }

    record Case(Form form, ObservableBean bean) {
        Events listen() {
            Events events = new Events();
            bean.addPropertyChangeListener("dirty", events);
            return events;
        }
    }

    static List<Case> cases() {
        Form form = new DerivedForm();
        Monitor monitor = new Monitor();
        return List.of(new Case(form, form), new Case(monitor.form, monitor));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theFlagFollowsEachKindOfEditAndItsEnd(Case it) {
        Form form = it.form;
        Events events = it.listen();
        List<Runnable> edits =
                List.of(() -> form.name += "b", () -> form.address.city += "b", () -> form.items.add("b"));

        for (Runnable edit : edits) {
            for (Runnable end : List.<Runnable>of(form::acceptChanges, form::rejectChanges)) {
                edit.run();
                assertThat(events.take()).containsExactly(DIRTY);
                end.run();
                assertThat(events.take()).containsExactly(CLEAN);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theFlagFollowsAChildThatAcceptsAndACollectionThatIsEditedBack(Case it) {
        Events events = it.listen();

        it.form.address.city = "Leeds";
        it.form.address.acceptChanges();
        it.form.items.add("tea");
        it.form.items.clear();

        assertThat(events.take()).containsExactly(DIRTY, CLEAN, DIRTY, CLEAN);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void anUntrackedFieldAndABatchThatAcceptsFireNothing(Case it) {
        Events events = it.listen();

        it.form.views++;
        it.form.acceptChanges();
        Changes.batch(it.bean, () -> {
            it.form.name = "b";
            it.form.acceptChanges();
        });

        assertThat(events.take()).isEmpty();
    }

    @Reactive
    static class Sheet implements Tracked {
        static int runs;

        String name = "a";

        @Untracked
        int views;

        @Deep
        Address address = new Address();

        @Computed
        int count() {
            runs++;
            return changes().size();
        }
    }

    @Test
    void aComputedResultIsKeptUntilTheChangesDiffer() {
        Sheet sheet = new Sheet();
        Address survivor = new Address();
        sheet.name = "b";
        assertThat(sheet.count()).isEqualTo(1);
        sheet.acceptChanges();
        assertThat(sheet.count()).isZero();
        int runs = Sheet.runs;

        sheet.views++;
        sheet.acceptChanges();
        assertThat(List.of(sheet.count(), Sheet.runs)).containsExactly(0, runs);

        sheet.address.forwardTo(survivor);
        assertThat(sheet.count()).isZero();
        survivor.city = "Leeds";
        assertThat(sheet.count()).isEqualTo(1);
    }

    @Test
    void aListenerThatThrowsLeavesTheChangesAccepted() {
        Form form = new DerivedForm();
        RuntimeException failure = new RuntimeException();
        form.name = "b";
        form.addPropertyChangeListener(event -> {
            throw failure;
        });

        assertThatThrownBy(form::acceptChanges).isSameAs(failure);

        assertThat(form.isDirty()).isFalse();
    }

    static class Page implements ObservableBean, Freezable {
        int number;

        @Derived
        boolean isEditable() {
            return !isFrozen();
        }
    }

    static class Book implements ObservableBean, Freezable {
        @Deep
        final List<Page> pages = new ArrayList<>(List.of(new Page(), new Page()));

        @Derived
        long getOpenPages() {
            return pages.stream().filter(Page::isEditable).count();
        }
    }

    @Test
    void aFreezeFiresOnEachObjectThatItReachesAndOnTheParents() {
        Book book = new Book();
        Events ofBook = Events.of(book);
        List<Events> ofPages = book.pages.stream().map(Events::of).toList();

        book.pages.get(0).freeze();
        book.freeze();
        book.freeze();

        assertThat(ofBook.take()).containsExactly("openPages: 2 -> 1", "openPages: 1 -> 0");
        assertThat(ofPages).allSatisfy(events -> assertThat(events.take()).containsExactly("editable: true -> false"));
    }
}

package io.holdfast.test.reactive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.spy;

import io.holdfast.change.Deep;
import io.holdfast.change.Tracked;
import io.holdfast.freeze.Freezable;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import io.holdfast.test.support.Reachability;
import io.holdfast.test.support.Threads;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** However an object is copied field by field, the copy and the original do not edit one collection. */
class WatchedClonesTest {
    static class Copyable implements Cloneable {
        void passCloneTo(Consumer<Object> taker) throws CloneNotSupportedException {
            taker.accept(super.clone());
        }
    }

    @Reactive
    static class Cart extends Copyable {
        final List<String> items = new CopyOnWriteArrayList<>();
        List<String> notes = new ArrayList<>();

        @Computed
        String text() {
            return items + " " + notes;
        }

        Cart copy() throws CloneNotSupportedException {
            return (Cart) super.clone();
        }

        Cart with(String item) throws CloneNotSupportedException {
            Cart copy = (Cart) super.clone();
            copy.items.add(item);
            return copy;
        }
    }

    private final Cart cart = new Cart();

    private static Cart cloneOf(Cart cart) throws CloneNotSupportedException {
        List<Object> taken = new ArrayList<>();
        cart.passCloneTo(taken::add);
        return (Cart) taken.get(0);
    }

    @Test
    void aCloneThatAMethodReturnsHasItsOwnCollectionsAtOnce() throws Exception {
        Cart copy = cart.copy();

        cart.items.add("milk");
        cart.notes.add("cold");

        assertThat(List.of(cart.text(), copy.text())).containsExactly("[milk] [cold]", "[] []");
    }

    @Test
    void aMethodMayEditTheCloneThatItHasMade() throws Exception {
        cart.text();

        Cart copy = cart.with("tea").with("milk");

        assertThat(List.of(cart.items, copy.items)).hasToString("[[], [tea, milk]]");
        assertThat(List.of(cart.text(), copy.text())).containsExactly("[] []", "[tea, milk] []");
    }

    @Test
    void anyOtherCloneGetsThemWhenItIsFirstUsed() throws Exception {
        Cart copy = cloneOf(cart);
        Cart copyOfCopy = cloneOf(copy);

        assertIndependent(cart, copy);
        assertIndependent(cloneOf(copy), copyOfCopy);
    }

    @Test
    void twoClonesDoNotShareWhatTheOriginalHasLetGoOf() throws Exception {
        Cart first = cloneOf(cart);
        Cart second = cloneOf(cart);
        cart.notes = new ArrayList<>();

        assertIndependent(first, second);
    }

    @Test
    void aCollectionThatReflectionHasPutIntoACloneStays() throws Exception {
        Cart copy = cloneOf(cart);
        List<String> injected = new ArrayList<>();
        Field notes = Cart.class.getDeclaredField("notes");
        notes.set(copy, injected);

        copy.notes.add("cold");

        assertThat(injected).containsExactly("cold");
    }

    @Test
    void threadsThatFirstUseACloneTogetherLoseNoEdit() throws Exception {
        for (int round = 0; round < 200; round++) {
            Cart copy = cloneOf(cart);
            CyclicBarrier start = new CyclicBarrier(2);
            Future<?> other = Threads.start(() -> {
                start.await();
                return copy.items.add("tea");
            });
            start.await();
            copy.items.add("milk");
            Threads.join(other);

            assertThat(copy.items).containsExactlyInAnyOrder("tea", "milk");
            assertThat(cart.items).isEmpty();
        }
    }

    @Test
    void aCloneDoesNotKeepItsOriginalAlive() throws Exception {
        Cart original = new Cart();
        WeakReference<?> reference = new WeakReference<>(original);
        Cart copy = original.copy();
        original = null;

        Reachability.assertCollected(reference);
        assertThat(copy.items).isEmpty();
    }

    @Reactive
    static class Link implements Cloneable {
        final List<String> items = new ArrayList<>();
        Link next;

        Link next() {
            return next;
        }

        @Override
        protected Link clone() {
            return null;
        }
    }

    @Test
    void aMethodThatReturnsNoCloneIsLeftAlone() {
        Link link = new Link();
        assertThat(link.next()).isNull();
        assertThat(link.clone()).isNull();

        link.next = new Link();
        List<String> items = link.next.items;
        assertThat(link.next().items).isSameAs(items);
    }

    static class Form<T> implements Tracked, Cloneable {
        @Deep
        private final List<T> rows = new ArrayList<>();

        @SuppressWarnings("unchecked")
        Form<T> draft() throws CloneNotSupportedException {
            return (Form<T>) super.clone();
        }
    }

    @Test
    void aTrackedCloneKeepsItsEditsApart() throws Exception {
        Form<String> form = new Form<>();
        Form<String> draft = form.draft();

        form.rows.add("a");
        draft.rows.add("b");
        draft.rejectChanges();

        assertThat(List.of(form.rows, draft.rows)).hasToString("[[a], []]");
        assertThat(form.changes()).hasSize(1);
    }

    @Reactive
    static class Basket implements Freezable {
        final List<String> items = new ArrayList<>();

        @Computed
        int count() {
            return items.size();
        }
    }

    @Test
    @Tag("mockito")
    void aSpyGetsCollectionsOfItsOwn() {
        Basket basket = new Basket();
        Basket spy = spy(basket);
        basket.count();

        spy.items.add("tea");

        assertThat(List.of(basket.count(), basket.items.size(), spy.count())).containsExactly(0, 0, 1);
    }

    @Test
    @Tag("mockito")
    void aSpyWhoseFirstUseIsAFreezeIsFrozenAlone() {
        Basket basket = new Basket();
        Basket spy = spy(basket);

        spy.freeze();
        basket.items.add("tea");

        assertThatThrownBy(() -> spy.items.add("milk")).isInstanceOf(UnsupportedOperationException.class);
        assertThat(List.of(basket.count(), spy.count())).containsExactly(1, 0);
    }

    private static void assertIndependent(Cart one, Cart other) {
        String before = one.text();
        other.text();

        other.items.add("tea");
        other.notes.add("hot");

        assertThat(one.items + " " + one.notes).isEqualTo(one.text()).isEqualTo(before);
        assertThat(other.text()).isEqualTo("[tea] [hot]");
    }
}

package io.holdfast.test.freeze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.holdfast.MisuseException;
import io.holdfast.cache.Lazy;
import io.holdfast.change.ObservableBean;
import io.holdfast.field.Fields;
import io.holdfast.field.WriteOnce;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Defensive;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import io.holdfast.freeze.Immutable;
import io.holdfast.freeze.LazyInit;
import io.holdfast.freeze.Mutable;
import io.holdfast.lock.Guarded;
import io.holdfast.test.support.Bypass;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LazyInitTest {
    static class Line implements Freezable {
        int quantity;
    }

    @LazyInit
    static class Shelf implements Freezable {
        List<String> books;
        Properties labels;
        Line line;
        Object any;
        Map<String, String> index;
        int hash;
        long count;

        @Defensive
        byte[] bytes;

        @Mutable
        Supplier<Object> source;

        List<String> getBooks() {
            if (books == null) {
                books = new ArrayList<>();
            }
            return books;
        }

        void setBooks(List<String> books) {
            this.books = books;
        }

        Properties labels() {
            Properties local = labels;
            if (local == null) {
                local = new Properties();
                labels = local;
            }
            return local;
        }

        Line line() {
            line = Objects.requireNonNullElseGet(line, Line::new);
            return line;
        }

        Object any() {
            Object local = any;
            if (local == null) {
                local = source.get();
                any = local;
            }
            return local;
        }

        byte[] bytes() {
            if (bytes == null) {
                bytes = new byte[] {1};
            }
            return bytes;
        }

        Map<String, String> index() {
            if (index == null) {
                index = new HashMap<>();
                index.put("a", "b");
            }
            return index;
        }

        long next() {
            return ++count;
        }

        List<String> refresh() {
            books = new ArrayList<>();
            return books;
        }

        boolean touchOther() {
            ((Shelf) source.get()).hash = 1;
            return true;
        }

        int fillWith(int value) {
            hash = value;
            return hash;
        }

        void fill() {
            hash = 1;
        }

        @Override
        public boolean equals(Object other) {
            return other == this;
        }

        @Override
        public int hashCode() {
            if (hash == 0) {
                hash = 31_000;
            }
            return hash;
        }
    }

    static class Bookcase extends Shelf {
        private String text;

        @Override
        public String toString() {
            return text != null ? text : (text = "bookcase");
        }
    }

    @Immutable
    static class Name implements Serializable {
        private static final long serialVersionUID = 1L;

        @LazyInit
        private transient List<String> parts;

        @com.google.errorprone.annotations.concurrent.LazyInit
        private transient String upper;

        private transient String lower;

        List<String> parts() {
            return parts != null ? parts : (parts = new ArrayList<>(List.of("a")));
        }

        String upper() {
            return upper != null ? upper : (upper = "A");
        }

        String lower() {
            return lower != null ? lower : (lower = "a");
        }
    }

    static class Cell<T> implements Freezable {
        @LazyInit
        T value;
    }

    static class Names extends Cell<ArrayList<String>> {
        ArrayList<String> names() {
            return value != null ? value : (value = new ArrayList<>());
        }
    }

    @LazyInit
    enum Primitives implements Freezable {
        ALL;

        boolean flag;
        char letter;
        byte tiny;
        short small;
        float single;
        double wide;
        Integer boxed;

        String filled() {
            if (!flag) {
                letter = 'a';
                tiny = 1;
                small = 2;
                single = 3;
                wide = 4;
                boxed = 0;
                flag = true;
            }
            return "" + letter + tiny + small + single + wide + boxed;
        }

        int next() {
            return ++boxed;
        }
    }

    private final Shelf shelf = frozen(new Shelf());

    private static <T extends Freezable> T frozen(T object) {
        object.freeze();
        return object;
    }

    @Test
    void aGetterFillsItsFieldWithAFrozenValue() {
        assertThat(shelf.getBooks()).isEmpty();
        assertThat(shelf.getBooks()).isSameAs(shelf.books);
        assertThatThrownBy(() -> shelf.getBooks().add("a")).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> shelf.line().quantity++).isInstanceOf(FrozenException.class);
        assertThat(shelf.line()).isSameAs(shelf.line);
        assertThat(shelf.hashCode()).isEqualTo(31_000).isEqualTo(shelf.hash);
    }

    @Test
    void evenTheFirstCallOfAGetterThatReturnsItsLocalVariableGivesTheFrozenValue() {
        assertThat(shelf.labels()).isSameAs(shelf.labels);
        assertThatThrownBy(() -> new Name().parts().clear()).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> frozen(new Names()).names().clear()).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void everyPrimitiveCanBeFilledAndABoxedZeroIsNotEmpty() {
        assertThat(frozen(Primitives.ALL).filled()).isEqualTo("a123.04.00");
        assertThatThrownBy(Primitives.ALL::next).isInstanceOf(FrozenException.class);
    }

    @Test
    void theAnnotationOnAClassCoversTheFieldsOfSubclasses() {
        assertThat(frozen(new Bookcase())).hasToString("bookcase");
    }

    @Test
    void errorPronesAnnotationCountsAndAFieldWithNeitherNamesTheRemedy() {
        for (Name name : List.of(new Name(), Bypass.reserialize(new Name()))) {
            assertThat(name.upper()).isEqualTo("A");
            assertThat(name.parts()).containsExactly("a");
            assertThatThrownBy(name::lower)
                    .isInstanceOf(FrozenException.class)
                    .hasMessageContainingAll("LazyInitTest.Name.lower", "@LazyInit");
        }
    }

    @Test
    void onlyAMethodOfTheSameObjectWithAResultAndNoParametersMayFill() {
        Shelf other = new Shelf();
        other.source = () -> shelf;

        assertThat(List.<Runnable>of(
                        () -> shelf.setBooks(List.of()),
                        () -> shelf.fillWith(1),
                        shelf::fill,
                        () -> shelf.hash = 1,
                        other::touchOther))
                .allSatisfy(write -> assertThatThrownBy(write::run).isInstanceOf(FrozenException.class));
        assertThat(shelf.hash).isZero();
        assertThat(shelf.books).isNull();
    }

    @Test
    void aLaterChangeIsRefusedOnEveryThread() {
        List<String> books = shelf.getBooks();
        assertThat(shelf.next()).isOne();

        assertThatThrownBy(shelf::next).isInstanceOf(FrozenException.class);
        assertThatThrownBy(shelf::refresh).isInstanceOf(FrozenException.class);
        assertThatThrownBy(CompletableFuture.supplyAsync(shelf::next, run -> new Thread(run).start())::join)
                .hasCauseInstanceOf(FrozenException.class);
        assertThat(shelf.count).isOne();
        assertThat(shelf.books).isSameAs(books);
    }

    @Test
    void aFieldThatWasSetBeforeTheFreezeIsNotFilledAgain() {
        Shelf used = new Shelf();
        used.next();
        used.freeze();

        assertThatThrownBy(used::next).isInstanceOf(FrozenException.class);
    }

    @Test
    void threadsThatAllFoundTheFieldEmptyAllSucceedWithOneValue() {
        int threads = 5;
        Phaser allHaveLooked = new Phaser(threads);
        shelf.source = () -> {
            allHaveLooked.arriveAndAwaitAdvance();
            return new ArrayList<>(List.of(UUID.randomUUID()));
        };

        List<CompletableFuture<Object>> calls = Stream.generate(
                        () -> CompletableFuture.supplyAsync(shelf::any, run -> new Thread(run).start()))
                .limit(threads)
                .toList();

        assertThat(calls.stream().map(CompletableFuture::join).toList()).allMatch(result -> result == shelf.any);
    }

    @Test
    void aValueThatCannotBeFrozenIsRefusedAndNothingChanges() {
        Line line = new Line();
        shelf.source = () -> List.of(line, new Date());

        assertThatThrownBy(shelf::any)
                .isInstanceOf(MisuseException.class)
                .hasMessageStartingWith("LazyInitTest.Shelf.any[1] cannot be frozen");

        assertThat(shelf.any).isNull();
        assertThat(line.isFrozen()).isFalse();
    }

    @Test
    void aGetterThatGoesOnToChangeTheValueFailsEveryTime() {
        for (int call = 0; call < 2; call++) {
            Throwable failure = catchThrowable(shelf::index);

            assertThat(failure).isInstanceOf(UnsupportedOperationException.class);
            assertThat(failure.getSuppressed()[0]).hasMessageContainingAll("Shelf.index", "Build the whole value");
            assertThat(shelf.index).isNull();
        }
    }

    @Test
    void aDefensiveFieldIsFilledWithAPrivateCopy() {
        shelf.bytes()[0] = 9;

        assertThat(shelf.bytes()).containsExactly(1);
    }

    @Test
    void anObjectThatIsNotFrozenIsNotAffected() {
        Shelf thawed = Copies.thawed(shelf);

        thawed.getBooks().add("a");
        thawed.next();

        assertThat(thawed.next()).isEqualTo(2);
        assertThat(thawed.index()).containsEntry("a", "b");
        assertThat(thawed.getBooks()).containsExactly("a");
    }

    @Test
    void aFillIsAnOrdinaryWriteToTheOtherFeatures() {
        @Guarded
        class Ticket implements Freezable, ObservableBean {
            @LazyInit
            @WriteOnce
            private List<String> seats;

            @Lazy
            List<String> seats() {
                return seats != null ? seats : (seats = new ArrayList<>());
            }
        }
        Ticket ticket = frozen(new Ticket());
        List<String> fired = new ArrayList<>();
        ticket.addPropertyChangeListener(event -> fired.add(event.getPropertyName()));

        assertThat(ticket.seats()).isSameAs(ticket.seats);
        assertThat(fired).containsExactly("seats");
        assertThat(Fields.isWritten(ticket, "seats")).isTrue();
    }
}

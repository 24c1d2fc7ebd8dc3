package holdfast.bench.report;

import io.holdfast.cache.Lazy;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.field.Monotonic;
import io.holdfast.field.WriteOnce;
import io.holdfast.forward.Forwardable;
import io.holdfast.freeze.Freezable;
import io.holdfast.init.Initializer;
import io.holdfast.lock.Guarded;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lombok.Getter;
import org.openjdk.jol.info.GraphLayout;

/** Weighs an object, with all that it reaches, before and after its feature is first used. */
final class Sizes {
    /** Its fields fill it to the last byte, so that no padding hides what weaving adds. */
    static class Plain {
        private int id;
        private long value;
    }

    static class Frozen implements Freezable {
        private int id;
        private long value;
    }

    static class Written {
        private int id;

        @WriteOnce
        private long value;
    }

    /** As {@link Plain}, with a third field. */
    static class PlainOfThree {
        private int id;
        private long value;
        private long time;
    }

    static class WrittenThrice {
        @WriteOnce
        private int id;

        @WriteOnce
        private long value;

        @WriteOnce
        private long time;

        void write() {
            id = 1;
            value = 1;
            time = 1;
        }
    }

    static class Rising {
        private int id;

        @Monotonic
        private long value;
    }

    static class Computed {
        private int id;
        private long value;

        @Lazy
        boolean isFree() {
            return value == 0;
        }
    }

    static class ComputedByLombok {
        private int id;
        private long value;

        @Getter(lazy = true)
        private final boolean free = value == 0;
    }

    static class Opened {
        private int id;
        private long value;

        @Initializer
        void open() {
            value = 1;
        }
    }

    @Guarded
    static class Locked {
        private int id;
        private long value;

        void add() {
            value++;
        }
    }

    static class LockedByHand {
        private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
        private int id;
        private long value;

        void add() {
            lock.writeLock().lock();
            try {
                value++;
            } finally {
                lock.writeLock().unlock();
            }
        }
    }

    @Guarded
    static class Everything implements Freezable, ObservableBean, Tracked, Forwardable {
        @WriteOnce
        private int id;

        @Monotonic
        private long value;
    }

    /** The bytes that an object has beyond a plain one with the same data. */
    private record Added(long unused, long used) {}

    private Sizes() {}

    static Table measure() {
        Table table = new Table(
                "feature", "B added while unused", "B added after first use", "compared with", "B unused", "B used");
        row(table, "`Freezable`", weigh(Frozen::new, Frozen::freeze));
        row(table, "`@WriteOnce`", weigh(Written::new, object -> object.value = 1));
        row(table, "three `@WriteOnce` fields", weigh(PlainOfThree::new, WrittenThrice::new, WrittenThrice::write));
        row(table, "`@Monotonic`", weigh(Rising::new, object -> object.value = 1));
        row(
                table,
                "`@Lazy`",
                weigh(Computed::new, Computed::isFree),
                "Lombok",
                weigh(ComputedByLombok::new, ComputedByLombok::isFree));
        row(table, "`@Initializer`", weigh(Opened::new, Opened::open));
        row(
                table,
                "`@Guarded`",
                weigh(Locked::new, Locked::add),
                "`ReentrantReadWriteLock`",
                weigh(LockedByHand::new, LockedByHand::add));
        row(table, "seven features on one class; then frozen", weigh(Everything::new, Everything::freeze));
        return table;
    }

    private static void row(Table table, String feature, Added ours) {
        table.row(feature, ours.unused(), ours.used(), "", "", "");
    }

    private static void row(Table table, String feature, Added ours, String peer, Added theirs) {
        table.row(feature, ours.unused(), ours.used(), peer, theirs.unused(), theirs.used());
    }

    private static <T> Added weigh(Supplier<T> create, Consumer<T> use) {
        return weigh(Plain::new, create, use);
    }

    private static <T> Added weigh(Supplier<?> createPlain, Supplier<T> create, Consumer<T> use) {
        long plain = ownBytes(createPlain.get(), createPlain.get());
        T object = create.get();
        T other = create.get();
        long unused = ownBytes(object, other) - plain;
        use.accept(object);
        use.accept(other);
        return new Added(unused, ownBytes(object, other) - plain);
    }

    /** What one more object costs. All that two of them share, such as a class's metadata, is left out. */
    private static long ownBytes(Object object, Object other) {
        // A first walk fills the caches of the classes that it reaches, which would then count as the second's.
        GraphLayout.parseInstance(object, other);
        return GraphLayout.parseInstance(object, other).totalSize()
                - GraphLayout.parseInstance(other).totalSize();
    }
}

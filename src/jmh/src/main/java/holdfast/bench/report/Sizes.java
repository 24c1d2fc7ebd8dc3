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
import java.util.function.Consumer;
import java.util.function.Supplier;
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

    @Guarded
    static class Everything implements Freezable, ObservableBean, Tracked, Forwardable {
        @WriteOnce
        private int id;

        @Monotonic
        private long value;
    }

    private Sizes() {}

    static Table measure() {
        Table table = new Table("feature", "B added while unused", "B added after first use");
        row(table, "`Freezable`", Frozen::new, Frozen::freeze);
        row(table, "`@WriteOnce`", Written::new, object -> object.value = 1);
        row(table, "`@Monotonic`", Rising::new, object -> object.value = 1);
        row(table, "`@Lazy`", Computed::new, Computed::isFree);
        row(table, "`@Initializer`", Opened::new, Opened::open);
        row(table, "`@Guarded`", Locked::new, Locked::add);
        row(table, "seven features on one class; then frozen", Everything::new, Everything::freeze);
        return table;
    }

    private static <T> void row(Table table, String feature, Supplier<T> create, Consumer<T> use) {
        long plain = ownBytes(new Plain(), new Plain());
        T object = create.get();
        T other = create.get();
        long unused = ownBytes(object, other) - plain;
        use.accept(object);
        use.accept(other);
        table.row(feature, unused, ownBytes(object, other) - plain);
    }

    /** What one more object costs. All that two of them share, such as a class's metadata, is left out. */
    private static long ownBytes(Object object, Object other) {
        // A first walk fills the caches of the classes that it reaches, which would then count as the second's.
        GraphLayout.parseInstance(object, other);
        return GraphLayout.parseInstance(object, other).totalSize()
                - GraphLayout.parseInstance(other).totalSize();
    }
}

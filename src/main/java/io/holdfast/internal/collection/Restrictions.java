package io.holdfast.internal.collection;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Restriction} of each collection that one field has held, for as long as that collection lives. An earlier
 * one can come back, as it does by {@code rejectChanges()}.
 */
final class Restrictions {
    private final Map<Key, Restriction> known = new HashMap<>();
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

    void put(Object backing, Restriction restriction) {
        known.put(new Key(backing, collected), restriction);
    }

    @Nullable
    Restriction of(Object backing) {
        for (Reference<?> gone = collected.poll(); gone != null; gone = collected.poll()) {
            known.remove((Key) gone);
        }
        return known.get(new Key(backing, null));
    }

    /** Stands for a collection by its identity. */
    private static final class Key extends WeakReference<Object> {
        private final int hash;

        Key(Object backing, @Nullable ReferenceQueue<Object> queue) {
            super(backing, queue);
            this.hash = System.identityHashCode(backing);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            Object backing = get();
            return other == this || (backing != null && other instanceof Key key && key.refersTo(backing));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}

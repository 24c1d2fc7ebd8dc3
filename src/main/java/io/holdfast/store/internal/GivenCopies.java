package io.holdfast.store.internal;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The copies of one field's defaults that stores have been given. It knows them by identity, and keeps none alive. */
final class GivenCopies {
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();
    private final Set<Key> keys = ConcurrentHashMap.newKeySet();

    void add(Object copy) {
        for (Reference<?> gone = collected.poll(); gone != null; gone = collected.poll()) {
            keys.remove(gone);
        }
        keys.add(new Key(copy, collected));
    }

    boolean contains(Object value) {
        return keys.contains(new Key(value, null));
    }

    private static final class Key extends WeakReference<Object> {
        private final int hash;

        Key(Object copy, @Nullable ReferenceQueue<Object> queue) {
            super(copy, queue);
            this.hash = System.identityHashCode(copy);
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            Object copy = get();
            return other == this || (copy != null && other instanceof Key key && key.refersTo(copy));
        }
    }
}

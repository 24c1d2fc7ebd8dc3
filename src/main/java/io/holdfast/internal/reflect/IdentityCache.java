package io.holdfast.internal.reflect;

import org.jspecify.annotations.Nullable;

/**
 * A quick way, by the identity of a key, to a value whose real home is a {@link ClassValue}.
 *
 * <p>The entries are strong, so they are taken only for classes that live as long as Holdfast does. For any other class,
 * and where a race loses an entry or the table has no room, the caller's long way finds the same value.
 *
 * <p>It and its holders are records so that, kept in a static final field, the array is a constant to the JIT compiler.
 *
 * @param <T> the value
 */
@SuppressWarnings("ArrayRecordComponent")
public record IdentityCache<T extends @Nullable Object>(
        @Nullable Entry<T>[] entries) {
    private static final int PROBES = 4;

    /** The size must be a power of two. */
    @SuppressWarnings("unchecked") // Only offer stores into the array.
    public IdentityCache(int size) {
        this((Entry<T>[]) new Entry<?>[size]);
    }

    public @Nullable Entry<T> find(@Nullable Object key) {
        int home = System.identityHashCode(key);
        Entry<T> entry = at(home);
        return entry == null || entry.key == key ? entry : probe(key, home);
    }

    /** Takes an entry that belongs to this class, if it may and can. */
    public void offer(Class<?> owner, Object key, T value) {
        if (Loaders.lastsAsLong(owner)) {
            int home = System.identityHashCode(key);
            for (int i = 0; i < PROBES; i++) {
                if (at(home + i) == null) {
                    entries[(home + i) & (entries.length - 1)] = new Entry<>(key, value);
                    return;
                }
            }
        }
    }

    private @Nullable Entry<T> probe(@Nullable Object key, int home) {
        for (int i = 1; i < PROBES; i++) {
            Entry<T> entry = at(home + i);
            if (entry == null || entry.key == key) {
                return entry;
            }
        }
        return null;
    }

    private @Nullable Entry<T> at(int index) {
        return entries[index & (entries.length - 1)];
    }

    /** Its fields are final, so a thread that sees it sees them. */
    public record Entry<T extends @Nullable Object>(Object key, T value) {}
}

package io.holdfast.internal;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.function.Function;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * What a feature knows about each of its join points, resolved once.
 *
 * <p>The entries hang off the class that holds the join point, by the number that the weaver gave it, and are collected
 * with that class. A resolution that throws is not kept: a misuse is refused every time.
 *
 * <p>The way through the class is a long chain of loads, so a table by the join point's identity is tried first. Its hints
 * are weak and keep no class loaded. Where a race loses one, or the table has no room, the long way finds the same entry.
 *
 * @param <T> what is kept per join point
 */
public final class Sites<T> {
    private static final int HINTS = 2048;
    private static final int PROBES = 4;

    private final Function<JoinPoint.StaticPart, @Nullable T> resolver;
    private final @Nullable Hint[] hints = new Hint[HINTS];
    private final ClassValue<Table> tables = new ClassValue<>() {
        @Override
        protected Table computeValue(Class<?> type) {
            return new Table();
        }
    };

    /** The resolver gives null where the pointcut matched but the feature does not apply. */
    public Sites(Function<JoinPoint.StaticPart, @Nullable T> resolver) {
        this.resolver = resolver;
    }

    /** What the resolver gave for this join point. */
    @SuppressWarnings("unchecked") // Only results of the resolver are stored.
    public @Nullable T find(JoinPoint.StaticPart point) {
        Entry entry = hinted(System.identityHashCode(point), 0);
        return (T) (entry != null && entry.point == point ? entry : search(point)).site;
    }

    /** As {@link #find}, where the feature is known to apply. */
    public T get(JoinPoint.StaticPart point) {
        T site = find(point);
        if (site == null) {
            throw new AssertionError("No rule at " + point);
        }
        return site;
    }

    /** The hash is compared first, because reading another join point's hint could keep its class from being collected. */
    private @Nullable Entry hinted(int hash, int probe) {
        Hint hint = hints[(hash + probe) & (HINTS - 1)];
        return hint != null && hint.hash == hash ? hint.get() : null;
    }

    private Entry search(JoinPoint.StaticPart point) {
        int hash = System.identityHashCode(point);
        for (int probe = 1; probe < PROBES; probe++) {
            Entry entry = hinted(hash, probe);
            if (entry != null && entry.point == point) {
                return entry;
            }
        }
        Entry entry = throughClass(point);
        for (int probe = 0; probe < PROBES; probe++) {
            int index = (hash + probe) & (HINTS - 1);
            Hint hint = hints[index];
            if (hint == null || hint.refersTo(null)) {
                hints[index] = new Hint(entry, hash);
                break;
            }
        }
        return entry;
    }

    private Entry throughClass(JoinPoint.StaticPart point) {
        Table table = tables.get(JoinPoints.within(point));
        @Nullable Entry[] entries = table.entries;
        int id = point.getId();
        Entry entry = id < entries.length ? entries[id] : null;
        if (entry != null) {
            return entry;
        }
        Verifier.verify(point.getSignature().getDeclaringType());
        return table.keepFirst(id, new Entry(point, resolver.apply(point)));
    }

    private record Entry(
            JoinPoint.StaticPart point, @Nullable Object site) {}

    private static final class Hint extends WeakReference<Entry> {
        final int hash;

        Hint(Entry entry, int hash) {
            super(entry);
            this.hash = hash;
        }
    }

    private static final class Table {
        volatile @Nullable Entry[] entries = new Entry[0];

        synchronized Entry keepFirst(int id, Entry entry) {
            @Nullable Entry[] copy = Arrays.copyOf(entries, Math.max(entries.length, id + 1));
            Entry first = copy[id];
            if (first != null) {
                return first;
            }
            copy[id] = entry;
            entries = copy;
            return entry;
        }
    }
}

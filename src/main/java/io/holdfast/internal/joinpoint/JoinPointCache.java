package io.holdfast.internal.joinpoint;

import io.holdfast.internal.known.KnownPoint;
import io.holdfast.internal.reflect.IdentityCache;
import io.holdfast.internal.reflect.IdentityCache.Entry;
import io.holdfast.internal.verify.Verifier;
import java.util.Arrays;
import java.util.function.Function;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * What a feature knows about each of its join points, resolved once.
 *
 * <p>The entries hang off the class that holds the join point, by the number that ajc gave it, and are collected with
 * that class. A {@link KnownPoint} holds its own entries. A resolution that throws is not kept: a misuse is refused
 * every time.
 *
 * @param <T> what is kept per join point
 */
public record JoinPointCache<T>(
        Function<JoinPoint.StaticPart, @Nullable T> resolver, IdentityCache<@Nullable T> quick, Tables<T> tables) {
    /** The resolver gives null where the pointcut matched but the feature does not apply. */
    public JoinPointCache(Function<JoinPoint.StaticPart, @Nullable T> resolver) {
        this(resolver, new IdentityCache<>(4096), new Tables<>());
    }

    /** What the resolver gave for this join point. */
    public @Nullable T find(JoinPoint.StaticPart point) {
        if (point instanceof KnownPoint known) {
            return inNotes(known);
        }
        Entry<@Nullable T> entry = quick.find(point);
        return (entry != null ? entry : throughClass(point)).value();
    }

    /** As {@link #find}, where the feature is known to apply. */
    public T get(JoinPoint.StaticPart point) {
        T site = find(point);
        if (site == null) {
            throw new AssertionError("No rule at " + point);
        }
        return site;
    }

    private Entry<@Nullable T> throughClass(JoinPoint.StaticPart point) {
        Class<?> within = JoinPoints.within(point);
        Table<@Nullable T> table = tables.get(within);
        Entry<@Nullable T> entry = table.find(point.getId());
        if (entry == null) {
            Verifier.verify(point.getSignature().getDeclaringType());
            entry = table.keepFirst(point.getId(), new Entry<>(point, resolver.apply(point)));
            quick.offer(within, point, entry.value());
        }
        return entry;
    }

    @SuppressWarnings("unchecked") // Only this cache makes a note under its key.
    private @Nullable T inNotes(KnownPoint point) {
        KnownPoint.Note note = point.notes().find(this);
        return (T) (note != null ? note : point.notes().keepFirst(this, resolve(point))).value();
    }

    private @Nullable T resolve(KnownPoint point) {
        Verifier.verify(point.declaringType(), point.within());
        return resolver.apply(point);
    }

    /**
     * The table of each class. It is a plain {@code ClassValue} for speed, because a class in a loader below Holdfast's
     * comes here at every join point. That leaks no loader, as a woven class refers to Holdfast anyway.
     */
    private static final class Tables<V> extends ClassValue<Table<@Nullable V>> {
        @Override
        protected Table<@Nullable V> computeValue(Class<?> type) {
            return new Table<>();
        }
    }

    private static final class Table<V extends @Nullable Object> {
        @SuppressWarnings("unchecked") // The array never leaves this class.
        private volatile @Nullable Entry<V>[] entries = (Entry<V>[]) new Entry<?>[0];

        @Nullable
        Entry<V> find(int id) {
            @Nullable Entry<V>[] known = entries;
            return id < known.length ? known[id] : null;
        }

        synchronized Entry<V> keepFirst(int id, Entry<V> entry) {
            Entry<V> first = find(id);
            if (first != null) {
                return first;
            }
            @Nullable Entry<V>[] copy = Arrays.copyOf(entries, Math.max(entries.length, id + 1));
            copy[id] = entry;
            entries = copy;
            return entry;
        }
    }
}

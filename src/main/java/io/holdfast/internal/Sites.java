package io.holdfast.internal;

import java.util.Arrays;
import java.util.function.Function;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * What a feature knows about each of its join points, resolved once.
 *
 * <p>The weaver numbers the join points of each class, so a look-up is one {@link ClassValue} and one array read, and
 * the entries are collected with the class. A resolution that throws is not kept: a misuse is refused every time.
 *
 * @param <T> what is kept per join point
 */
public final class Sites<T> {
    private static final Object NO_RULE = new Object();

    private final Function<JoinPoint.StaticPart, @Nullable T> resolver;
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
    @SuppressWarnings("unchecked") // Only results of the resolver, and NO_RULE, are stored.
    public @Nullable T find(JoinPoint.StaticPart point) {
        Table table = tables.get(JoinPoints.within(point));
        @Nullable Object[] entries = table.entries;
        int id = point.getId();
        Object entry = id < entries.length ? entries[id] : null;
        if (entry == null) {
            entry = resolve(table, point);
        }
        return entry == NO_RULE ? null : (T) entry;
    }

    /** As {@link #find}, where the feature is known to apply. */
    public T get(JoinPoint.StaticPart point) {
        T site = find(point);
        if (site == null) {
            throw new AssertionError("No rule at " + point);
        }
        return site;
    }

    private Object resolve(Table table, JoinPoint.StaticPart point) {
        Verifier.verify(point.getSignature().getDeclaringType());
        T site = resolver.apply(point);
        return table.keepFirst(point.getId(), site == null ? NO_RULE : site);
    }

    private static final class Table {
        volatile @Nullable Object[] entries = new Object[0];

        synchronized Object keepFirst(int id, Object entry) {
            @Nullable Object[] copy = Arrays.copyOf(entries, Math.max(entries.length, id + 1));
            Object first = copy[id];
            if (first != null) {
                return first;
            }
            copy[id] = entry;
            entries = copy;
            return entry;
        }
    }
}

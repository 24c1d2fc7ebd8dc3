package io.holdfast.internal.collection;

import io.holdfast.internal.hidden.Stateful;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.rule.Features;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether replacing one value with another is no change, so that what was computed from the old one still holds.
 *
 * <p>That is {@code equals}, with two exceptions. An object whose changes a feature follows, such as a {@code Tracked}
 * one, is the same only as itself, since an equal one may change in another way later. And the order of a set or map
 * counts, since code can see it. Both apply inside collections, records and optionals too.
 */
public final class Equality {
    /** Values that are nested deeper count as different. That ends a cycle. */
    private static final int MAX_DEPTH = 64;

    private static final ClassCache<Kind> KINDS = new ClassCache<>(Equality::kindOf);

    private static final ClassCache<List<Field>> COMPONENTS =
            new ClassCache<>(type -> Stream.of(Reflection.fields(type))
                    .filter(field -> !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic())
                    .filter(field -> !field.getType().isPrimitive() && field.trySetAccessible())
                    .toList());

    private Equality() {}

    /** Values whose {@code equals} throws an exception count as different. */
    public static boolean isSame(@Nullable Object one, @Nullable Object other) {
        try {
            return isSame(one, other, 0);
        } catch (Exception cannotTell) {
            return false;
        }
    }

    /** Compares position by position. */
    public static boolean areSame(@Nullable Object[] some, @Nullable Object[] others) {
        try {
            return areSame(some, others, 0);
        } catch (Exception cannotTell) {
            return false;
        }
    }

    /** Tells whether a value is a string, a number or the like, whose comparison runs no code of the user's. */
    public static boolean isScalar(Object value) {
        return KINDS.get(value.getClass()) == Kind.SCALAR;
    }

    /** Tells whether a value is a scalar or a record of such, so that it hashes and sorts the same at any time. */
    public static boolean isConstant(@Nullable Object value) {
        Kind kind = value == null ? Kind.SCALAR : KINDS.get(value.getClass());
        return kind == Kind.SCALAR
                || (value != null
                        && kind == Kind.RECORD
                        && Stream.of(partsOf(value, kind)).allMatch(part -> part == null || isScalar(part)));
    }

    /** A hash code that is equal for values that are the same. */
    public static int hash(@Nullable Object value) {
        return value != null && KINDS.get(value.getClass()) == Kind.FOLLOWED
                ? System.identityHashCode(value)
                : Objects.hashCode(value);
    }

    /**
     * Tells whether a value may be a watched collection, or contain or wrap one. Only collections, records and optionals
     * are searched, so any other object but a scalar may.
     */
    public static boolean mayShowView(@Nullable Object value) {
        return mayShowView(value, 0);
    }

    private static boolean mayShowView(@Nullable Object value, int depth) {
        if (value == null) {
            return false;
        }
        Kind kind = KINDS.get(value.getClass());
        return switch (kind) {
            case SCALAR -> false;
            case FOLLOWED, LIVE, OTHER -> true;
            case CONTAINER, HOLDER, RECORD ->
                depth > MAX_DEPTH
                        || (kind == Kind.CONTAINER && !ownsItsElements(value.getClass()))
                        || Stream.of(partsOf(value, kind)).anyMatch(part -> mayShowView(part, depth + 1));
        };
    }

    private static boolean ownsItsElements(Class<?> type) {
        return Containers.isFixed(type)
                || (type.getName().startsWith("java.")
                        && type.getNestHost() == type
                        && Modifier.isPublic(type.getModifiers()));
    }

    private static boolean isSame(@Nullable Object one, @Nullable Object other, int depth) {
        if (one == other || one == null || other == null || depth > MAX_DEPTH) {
            return one == other;
        }
        Kind kind = KINDS.get(one.getClass());
        if (one.getClass() != other.getClass() && kind != KINDS.get(other.getClass())) {
            return false;
        }
        return switch (kind) {
            case SCALAR, OTHER -> one.equals(other);
            case FOLLOWED, LIVE -> false;
            case CONTAINER -> areOfOneKind(one, other) && areSame(partsOf(one, kind), partsOf(other, kind), depth + 1);
            case HOLDER, RECORD -> areSame(partsOf(one, kind), partsOf(other, kind), depth + 1) && one.equals(other);
        };
    }

    private static boolean areSame(@Nullable Object[] some, @Nullable Object[] others, int depth) {
        boolean same = some.length == others.length;
        for (int i = 0; same && i < some.length; i++) {
            same = isSame(some[i], others[i], depth);
        }
        return same;
    }

    private static boolean areOfOneKind(Object one, Object other) {
        boolean alike = one.getClass() == other.getClass()
                || (one instanceof List && other instanceof List)
                || (one instanceof Set && other instanceof Set)
                || (one instanceof Map && other instanceof Map);
        return alike && Objects.equals(orderOf(one), orderOf(other));
    }

    private static @Nullable Comparator<?> orderOf(Object container) {
        if (container instanceof SortedMap<?, ?> map) {
            return map.comparator();
        }
        return container instanceof SortedSet<?> set ? set.comparator() : null;
    }

    private static @Nullable Object[] partsOf(Object value, Kind kind) {
        if (kind == Kind.CONTAINER) {
            return Containers.itemsOf(value);
        }
        if (kind == Kind.RECORD) {
            return COMPONENTS.get(value.getClass()).stream()
                    .map(component -> Reflection.read(component, value))
                    .toArray();
        }
        return value instanceof Map.Entry<?, ?> entry
                ? new @Nullable Object[] {entry.getKey(), entry.getValue()}
                : new @Nullable Object[] {((Optional<?>) value).orElse(null)};
    }

    private static Kind kindOf(Class<?> type) {
        String name = type.getName();
        if (View.class.isAssignableFrom(type) || type == ViewEntry.class || HibernateObjects.isCollection(type)) {
            return Kind.LIVE;
        }
        if (Stateful.class.isAssignableFrom(type)
                && Features.of(ReflectedType.of(type)).stream()
                        .anyMatch(rules -> rules instanceof WatchRules watch && watch.followsChanges())) {
            return Kind.FOLLOWED;
        }
        if (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)) {
            return Kind.CONTAINER;
        }
        if (type == Optional.class || (name.startsWith("java.") && Map.Entry.class.isAssignableFrom(type))) {
            return Kind.HOLDER;
        }
        if (type.isRecord()) {
            return Kind.RECORD;
        }
        boolean scalar = Enum.class.isAssignableFrom(type)
                || name.matches("java\\.(lang\\.(String|Boolean|Character)|time\\..*|util\\.UUID)")
                || (name.startsWith("java.") && Number.class.isAssignableFrom(type));
        return scalar ? Kind.SCALAR : Kind.OTHER;
    }

    private enum Kind {
        SCALAR,

        /** An object whose changes a feature follows. */
        FOLLOWED,

        /** A collection or entry that shows the state of something else. */
        LIVE,
        CONTAINER,

        /** An optional or a map's entry. */
        HOLDER,
        RECORD,
        OTHER
    }
}

package io.holdfast.internal.collection;

import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.Features;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells which fields can be read through a view, and what is behind one. */
public final class Views {
    private Views() {}

    /** Tells whether a view can take the place of a value of this type. */
    public static boolean canServe(Class<?> type) {
        return type.isInterface()
                && type.getName().startsWith("java.util.")
                && (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type));
    }

    /** Tells whether a feature forbids watching a field, as one that keeps its value in a store does. */
    public static boolean isUnwatchable(FieldModel field) {
        return Features.of(field.owner()).stream()
                .anyMatch(rules -> rules instanceof WatchRules watch && watch.forbidsWatching(field));
    }

    /** As {@link #canServe(Class)}, for the type of a field. */
    public static boolean canServe(FieldModel field) {
        TypeModel type = field.type().startsWith("java.util.") ? field.owner().resolve(field.type()) : null;
        return type != null && type.isInterface() && (type.isA(Collection.class) || type.isA(Map.class));
    }

    public static boolean isView(@Nullable Object value) {
        return value instanceof View;
    }

    /** The plain collection behind a view, which the caller must not edit or hand out. Any other value is given as it is. */
    public static Object plain(Object value) {
        return value instanceof View view ? view.plain() : value;
    }

    /** As {@link #plain}, but a view gives a copy. */
    public static Object detached(Object value) {
        return value instanceof View view ? view.plainCopy() : value;
    }
}

package io.holdfast.freeze.internal.copy;

import io.holdfast.freeze.internal.ClassShape;
import io.holdfast.freeze.internal.FieldInfo;
import io.holdfast.freeze.internal.HiddenContents;
import io.holdfast.freeze.internal.ListedTypes;
import io.holdfast.freeze.internal.collection.FrozenContainer;
import io.holdfast.freeze.internal.collection.KnownTypes;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.collection.Containers;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the objects that a copy may share with its original, because a copy of them would be no different. */
final class Constants {
    private Constants() {}

    /** Tells whether an object is unchangeable, and holds nothing but values, listed types and further such objects. */
    static boolean isConstant(Object source, ListedTypes listed) {
        if (ClassShape.of(source.getClass()).freezable) {
            return false;
        }
        // Any other object can be copied field by field, so it is not worth a search in depth.
        if (!isHolder(source)) {
            List<@Nullable Object> values = finalFieldsOf(source);
            return values != null && (values.isEmpty() || values.stream().allMatch(value -> isValue(value, listed)));
        }
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(2));
        Deque<Object> open = new ArrayDeque<>(List.of(source));
        for (Object next = open.poll(); next != null; next = open.poll()) {
            List<@Nullable Object> items = isHolder(next) ? itemsOf(next) : finalFieldsOf(next);
            if (items == null) {
                return false;
            }
            items.stream()
                    .filter(item -> !isValue(item, listed) && seen.add(item))
                    .forEach(open::add);
        }
        return true;
    }

    /**
     * Tells whether nothing can be changed through this object, apart from the shared ones. Unlike {@link #isConstant}, it
     * searches in depth, and takes frozen objects and unmodifiable views for what they are.
     */
    static boolean neverChanges(Object source, Predicate<Object> shared) {
        ListedTypes listed = new ListedTypes();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(2));
        Deque<Object> open = new ArrayDeque<>(List.of(source));
        for (Object next = open.poll(); next != null; next = open.poll()) {
            if (isValue(next, listed)
                    || shared.test(next)
                    || Callbacks.isFixed(next)
                    || (next.getClass().isArray() && Array.getLength(next) == 0)) {
                continue;
            }
            List<@Nullable Object> items = reachableFrom(next);
            if (items == null) {
                return false;
            }
            items.stream().filter(item -> item != null && seen.add(item)).forEach(open::add);
        }
        return true;
    }

    private static @Nullable List<@Nullable Object> reachableFrom(Object object) {
        if (object instanceof Optional<?> optional) {
            return Collections.singletonList(optional.orElse(null));
        }
        boolean refusesEdits = Containers.isContainer(object)
                && (object instanceof FrozenContainer
                        || object.getClass().getName().startsWith("java.util.Collections$Unmodifiable"));
        return refusesEdits || isHolder(object) ? itemsOf(object) : finalFieldsOf(object);
    }

    private static boolean isHolder(Object object) {
        return ClassShape.of(object.getClass()).hidesContents
                || (KnownTypes.isFixed(object.getClass()) && Containers.isContainer(object));
    }

    private static @Nullable List<@Nullable Object> itemsOf(Object holder) {
        if (Containers.isContainer(holder)) {
            return Arrays.asList(Containers.itemsOf(holder));
        }
        Map<String, List<@Nullable Object>> contents = HiddenContents.of(holder);
        if (contents == null) {
            return null;
        }
        List<@Nullable Object> items = new ArrayList<>();
        contents.values().forEach(items::addAll);
        return items;
    }

    /** The values that have to be judged, or null if the object can change. */
    private static @Nullable List<@Nullable Object> finalFieldsOf(Object source) {
        ClassShape shape = ClassShape.of(source.getClass());
        if (shape.freezable || shape.changesWithoutWrites || source.getClass().isArray()) {
            return null;
        }
        List<@Nullable Object> values = new ArrayList<>();
        for (FieldInfo info : shape.fields) {
            if (!info.isFinal() || (info.isHidden() && !info.scalar)) {
                return null;
            }
            if (!info.scalar && !info.shallow) {
                values.add(info.read(source));
            }
        }
        return values;
    }

    private static boolean isValue(@Nullable Object object, ListedTypes listed) {
        return object == null
                || ClassShape.isValue(object)
                || (ClassShape.of(object.getClass()).listable && listed.covers(object.getClass()));
    }
}

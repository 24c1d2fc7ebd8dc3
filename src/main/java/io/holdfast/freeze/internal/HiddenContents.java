package io.holdfast.freeze.internal;

import io.holdfast.freeze.internal.collection.KnownTypes;
import io.holdfast.freeze.internal.collection.SerialForm;
import io.holdfast.internal.collection.Containers;
import io.holdfast.internal.reflect.Reflection;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Looks into objects that never change, although their fields do not show that: Guava's holders, such as
 * {@code ImmutableTable}, which cache views in fields that are not final, and the JDK's comparators, whose fields
 * cannot be read. A freeze has to judge only what they hold.
 */
public final class HiddenContents {
    /** Nobody outside Guava can extend these classes. The methods give all that one holds. */
    private static final Map<String, List<String>> GUAVA = Map.of(
            "com.google.common.collect.ImmutableMultimap", List.of("keySet", "values"),
            "com.google.common.collect.ImmutableTable", List.of("rowKeySet", "columnKeySet", "values"),
            "com.google.common.collect.ImmutableRangeSet", List.of("asRanges"),
            "com.google.common.collect.ImmutableRangeMap", List.of("asMapOfRanges"));

    private HiddenContents() {}

    static boolean existFor(Class<?> type) {
        return guavaBaseOf(type) != null || isJdkComparator(type);
    }

    /** What such a holder holds, by the names for a path. Gives null if that cannot be seen. */
    public static @Nullable Map<String, List<@Nullable Object>> of(Object holder) {
        Class<?> base = guavaBaseOf(holder.getClass());
        if (base == null) {
            List<Object> parts = SerialForm.partsOf(holder);
            return parts == null ? null : Map.of("parts", new ArrayList<>(parts));
        }
        Map<String, List<@Nullable Object>> contents = new LinkedHashMap<>();
        for (String method : Objects.requireNonNull(GUAVA.get(base.getName()))) {
            Object container = Reflection.run(() -> base.getMethod(method).invoke(holder));
            contents.put(method + "()", Arrays.asList(Containers.itemsOf(container)));
        }
        return contents;
    }

    /** The results of {@code Comparator.comparing} and its kin are serializable, so they show what they have captured. */
    private static boolean isJdkComparator(Class<?> type) {
        return Comparator.class.isAssignableFrom(type)
                && Serializable.class.isAssignableFrom(type)
                && KnownTypes.isJdk(type)
                && type.getPackageName().equals("java.util");
    }

    private static @Nullable Class<?> guavaBaseOf(Class<?> type) {
        Class<?> base = type;
        while (base != null && !GUAVA.containsKey(base.getName())) {
            base = base.getSuperclass();
        }
        return base;
    }
}

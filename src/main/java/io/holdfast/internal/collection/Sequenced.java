package io.holdfast.internal.collection;

import io.holdfast.internal.reflect.Reflection;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The sequenced collections of JDK 21 and later, which Holdfast's source cannot name. */
public final class Sequenced {
    private static final @Nullable Class<?> COLLECTION = find("java.util.SequencedCollection");
    private static final @Nullable Class<?> SET = find("java.util.SequencedSet");
    private static final @Nullable Class<?> MAP = find("java.util.SequencedMap");

    private Sequenced() {}

    public static boolean is(Object container) {
        Class<?> type = container instanceof Map ? MAP : COLLECTION;
        return type != null && type.isInstance(container);
    }

    /** Calls the method of {@link Collections} that has this name, on a sequenced set or map. */
    public static Object wrap(String method, Object container) {
        Class<?> type = Objects.requireNonNull(container instanceof Map ? MAP : SET);
        return Reflection.run(() -> Collections.class.getMethod(method, type).invoke(null, container));
    }

    private static @Nullable Class<?> find(String name) {
        return Class.forName(Object.class.getModule(), name);
    }
}

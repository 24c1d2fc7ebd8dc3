package io.holdfast.internal.collection;

import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the view inside one of the JDK's unmodifiable wrappers, as in {@code unmodifiableList(items)}. Reflection may
 * not look inside those. So a probe is passed to the wrapper's {@code contains}, which passes it on, and a view that
 * gets a probe writes itself into {@link #found}.
 */
final class Probe {
    @Nullable
    View found;

    private Probe() {}

    /** Gives null for anything but a read-only wrapper around a view. */
    static @Nullable View viewInside(Object container) {
        if (!Containers.isReadOnly(container) || Containers.isFixed(container.getClass())) {
            return null;
        }
        Probe probe = new Probe();
        try {
            boolean isView = container instanceof Map<?, ?> map
                    ? map.containsKey(probe)
                    : ((Collection<?>) container).contains(probe);
            return isView ? probe.found : null;
        } catch (ClassCastException bySortedCollection) {
            return null;
        }
    }
}

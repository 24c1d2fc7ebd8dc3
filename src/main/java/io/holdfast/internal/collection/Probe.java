package io.holdfast.internal.collection;

import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the view inside one of the JDK's unmodifiable wrappers. Reflection may not look inside those, but they pass a
 * look-up on, and a view that is asked for a probe answers it.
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

package io.holdfast.internal.collection;

import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the view inside one of the JDK's unmodifiable wrappers, as in {@code unmodifiableList(items)}. Reflection may
 * not look inside those. So a probe is passed to the wrapper's {@code contains}, which passes it on, and a view that
 * gets a probe throws it back.
 */
final class Probe extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private transient @Nullable View found;

    private Probe() {
        super(null, null, false, false);
    }

    /** Gives null for anything but a read-only wrapper around a view. */
    @SuppressWarnings("ReturnValueIgnored") // Any answer shows that no view was asked.
    static @Nullable View viewInside(Object container) {
        if (!Containers.isReadOnly(container) || Containers.isFixed(container.getClass())) {
            return null;
        }
        try {
            if (container instanceof Map<?, ?> map) {
                map.containsKey(new Probe());
            } else {
                ((Collection<?>) container).contains(new Probe());
            }
            return null;
        } catch (Probe probe) {
            return probe.found;
        } catch (ClassCastException bySortedCollection) {
            return null;
        }
    }

    Probe foundIn(View view) {
        found = view;
        return this;
    }
}

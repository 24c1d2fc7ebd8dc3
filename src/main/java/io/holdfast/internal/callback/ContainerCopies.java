package io.holdfast.internal.callback;

import org.jspecify.annotations.Nullable;

/** Copies a collection or map, but not its elements, for code that may not know the feature that can. It is a service. */
public interface ContainerCopies {
    /** Tells whether nobody can change a collection or map of this class. A mere view does not qualify. */
    boolean isFixed(Class<?> type);

    /** A writable collection or map that behaves as the given one and has its contents, or null if none can be made. */
    @Nullable
    Object copy(Object container);

    /** What a collection or map holds now. */
    Items itemsOf(Object container);

    /** The contents of a collection or map at one moment. */
    interface Items {
        /** The elements in order, or a map's keys and values by turns. The caller must not change the array. */
        @Nullable
        Object[] all();

        /** Other contents for the same kind of container. The caller must not change the array. */
        Items with(@Nullable Object[] others);

        /** A new, writable container with these contents, of the kind that is nearest to the source's. */
        Object toContainer();

        /** Makes these the whole contents of a container. */
        void fill(Object container);
    }
}

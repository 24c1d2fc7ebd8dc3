package io.holdfast.internal.hidden;

import org.jspecify.annotations.Nullable;

/** An object whose construction is watched. {@code ConstructionAspect} implements this; use {@code Construction}. */
public interface Constructible extends Stateful {
    /** Null before the first woven constructor, the object itself while they run, and anything else afterwards. */
    default @Nullable Object ajc$holdfast$phase() {
        return null;
    }

    default void ajc$holdfast$phase(Object phase) {}

    @Override
    @org.json.JSONPropertyIgnore
    default Constructible ajc$holdfast$tracked() {
        return this;
    }
}

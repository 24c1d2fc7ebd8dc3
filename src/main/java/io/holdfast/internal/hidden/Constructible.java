package io.holdfast.internal.hidden;

import org.json.JSONPropertyIgnore;
import org.jspecify.annotations.Nullable;

/** An object whose construction is watched. {@code ConstructionAspect} implements this; use {@code Construction}. */
public interface Constructible extends Stateful {
    /** Null before the first woven constructor, the object itself while they run, and anything else afterwards. */
    @JSONPropertyIgnore
    default @Nullable Object ajc$holdfast$phase() {
        return null;
    }

    default void ajc$holdfast$phase(Object phase) {}

    @Override
    default Constructible ajc$holdfast$tracked() {
        return this;
    }

    /** The getter that ajc adds with the field. It is declared here only to give it the annotation. */
    @JSONPropertyIgnore
    default @Nullable Object
            ajc$interFieldGet$io_holdfast_internal_construction_ConstructionAspect$io_holdfast_internal_construction_ConstructionAspect$TracksConstruction$ajc$holdfast$phase() {
        return null;
    }
}

package io.holdfast.internal.construction;

import io.holdfast.internal.state.Stateful;
import org.jspecify.annotations.Nullable;

/** An object whose construction is watched. {@code ConstructionAspect} implements this; use {@link Construction}. */
public interface Constructible extends Stateful {
    /** Null before the first woven constructor, the object itself while they run, and anything else afterwards. */
    @Nullable
    Object holdfast$phase();

    void holdfast$phase(Object phase);

    @Override
    default Constructible holdfast$watched() {
        return this;
    }
}

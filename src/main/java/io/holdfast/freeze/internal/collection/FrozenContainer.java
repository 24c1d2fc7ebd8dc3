package io.holdfast.freeze.internal.collection;

import java.io.Serializable;

/** A frozen collection or map. It is serialized as the kind that it was made from, so no stream names Holdfast. */
public interface FrozenContainer extends Serializable {
    Snapshot snapshot();

    static UnsupportedOperationException refusal() {
        return new UnsupportedOperationException(
                "This collection belongs to a frozen object. Change it before freeze(),"
                        + " change a copy from Copies.thawed, or mark its field @Shallow or @Mutable.");
    }
}

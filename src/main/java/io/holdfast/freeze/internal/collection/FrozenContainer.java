package io.holdfast.freeze.internal.collection;

import java.io.Serializable;

/** A frozen collection or map. It is serialized as the kind that it was made from, so no stream names Holdfast. */
public interface FrozenContainer extends Serializable {
    String REMEDY = "This collection belongs to a frozen object. Change it before freeze(), change a copy from"
            + " Copies.thawed, or mark its field @Shallow or @Mutable.";

    Snapshot snapshot();

    /** A writable collection of the source's kind, with the same items. */
    default Object writable() {
        return snapshot().writable();
    }

    static UnsupportedOperationException refusal() {
        return new UnsupportedOperationException(REMEDY);
    }

    /** For a method that no frozen collection has, which includes any that a later JDK adds. */
    static UnsupportedOperationException refusal(String method) {
        return new UnsupportedOperationException(method + " is not known to leave its collection unchanged. " + REMEDY);
    }
}

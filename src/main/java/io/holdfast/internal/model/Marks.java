package io.holdfast.internal.model;

/**
 * The two annotations that weaving puts on each type that uses a feature. They lie in {@code io.holdfast.internal},
 * beside the aspects that declare them. Their names never change, so the layers below know them by name.
 */
public final class Marks {
    /** Says that a type has been woven. */
    public static final String WOVEN = "io.holdfast.internal.Woven";

    /** Holds the number of the type's weaving format. */
    public static final String FORMAT = "io.holdfast.internal.WeavingFormat";

    /** Raise this in a release that renames or changes anything that woven code uses, advice included. */
    public static final int CURRENT_FORMAT = 9;

    private Marks() {}
}

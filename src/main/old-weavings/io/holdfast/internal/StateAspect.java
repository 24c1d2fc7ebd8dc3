package io.holdfast.internal;

/** Not an aspect. It has the name of one that weaving format 1 had. */
public final class StateAspect {
    /** Lets an old class load, so that it gets as far as {@link ConstructionAspect#aspectOf}. */
    public interface Holder {}

    private StateAspect() {}
}

package io.holdfast.internal;

/** Not an aspect. It stands in for one of the {@linkplain Formats#FIRST first format}. */
public final class StateAspect {
    /** Lets an old class load, so that it gets as far as {@link ConstructionAspect#aspectOf}. */
    public interface Holder {}

    private StateAspect() {}
}

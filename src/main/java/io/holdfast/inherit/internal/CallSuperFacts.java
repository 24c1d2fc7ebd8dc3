package io.holdfast.inherit.internal;

import io.holdfast.internal.rule.Facts;

/** What {@code @CallSuper} knows of a method, as {@link Facts}. */
public final class CallSuperFacts {
    /** The method has {@code @CallSuper} or overrides one that has, so its own overrides must call it. */
    public static final long CHAIN_LINK = 1L << 23;

    /** The method is an override that must make a super call. */
    public static final long MUST_CALL_SUPER = 1L << 24;

    /** The method makes that call on every path that returns. Only the weaver, which sees the code, can state this. */
    public static final long PROVED = 1L << 25;

    private CallSuperFacts() {}
}

package io.holdfast.lock.internal;

import io.holdfast.internal.joinpoint.ThreadStacks;

/** Tells whether this thread is inside the {@code clone()} of an object with a lock, which may set up its copy. */
final class Cloning {
    private static final ThreadStacks<Boolean> CALLS = new ThreadStacks<>();

    private Cloning() {}

    static boolean isUnderWay() {
        return CALLS.innermost() != null;
    }

    /** Gives what the caller must run when its {@code clone()} ends. */
    static Runnable begin() {
        ThreadStacks.Top<Boolean> top = CALLS.top();
        Boolean outer = top.frame;
        Runnable end = () -> top.popTo(outer);
        top.frame = true;
        return end;
    }
}

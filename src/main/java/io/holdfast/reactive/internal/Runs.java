package io.holdfast.reactive.internal;

import io.holdfast.internal.callback.HiddenInput;
import io.holdfast.internal.joinpoint.ThreadStacks;
import io.holdfast.internal.joinpoint.ThreadStacks.Top;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** The computations that are under way on this thread. */
final class Runs {
    private static final ThreadStacks<Frame> STACKS = new ThreadStacks<>();

    private static final int GROUPS = 64;

    /** Puts each count in a cache line of its own. */
    private static final int SPACING = 32;

    /**
     * How many threads are computing, in each group of threads by id. Where that is 0, a read of a field skips the
     * thread-local look-up.
     */
    private static final int[] BUSY = new int[(GROUPS + 1) * SPACING];

    private static final VarHandle COUNT = MethodHandles.arrayElementVarHandle(int[].class);

    static {
        HiddenInput.install(new HiddenInputs());
    }

    private Runs() {}

    /**
     * Gives false only if this thread is computing nothing. A plain read is enough, because a thread always sees its
     * own share of the count.
     */
    static boolean mayBeUnderWay() {
        return BUSY[group()] != 0;
    }

    /** Where this thread's reads are noted, or null if nowhere. */
    static @Nullable Trail trail() {
        Frame frame = STACKS.innermost();
        return frame == null ? null : frame.trail;
    }

    /** The innermost method that this thread is computing, or null. */
    static @Nullable Node computing() {
        Run run = innermostRun();
        return run == null ? null : run.node;
    }

    /** Notes a change that this thread has made, if that is part of a computation. */
    static void changed(Input input, long stamp) {
        Run run = innermostRun();
        if (run != null) {
            run.ownChanges().add(input, stamp);
        }
    }

    /** Notes that a result is used, and gives its masked value. */
    static Object use(Result result) {
        Trail trail = trail();
        if (trail != null) {
            trail.read(result);
        }
        return result.masked;
    }

    /** Notes that the results of this thread's runs depend on more than their inputs, so that none may be kept. */
    static void spoilAll() {
        // Whatever is outside a spoiled frame is spoiled already.
        for (Frame frame = STACKS.innermost(); frame != null && !frame.spoiled; frame = frame.caller) {
            frame.spoiled = true;
        }
    }

    static Top<Frame> top() {
        return STACKS.top();
    }

    /** The run that a frame is, or else the nearest one further out. */
    static @Nullable Run runAround(@Nullable Frame innermost) {
        Frame frame = innermost;
        while (frame != null && !(frame instanceof Run)) {
            frame = frame.caller;
        }
        return (Run) frame;
    }

    private static @Nullable Run innermostRun() {
        return runAround(STACKS.innermost());
    }

    private static int group() {
        return (((int) Thread.currentThread().getId() & (GROUPS - 1)) + 1) * SPACING;
    }

    /** One level of a thread's stack. */
    static class Frame {
        final Top<Frame> top;
        final @Nullable Frame caller;

        /** Null while reads are not to be noted. */
        @Nullable
        Trail trail;

        /**
         * Whether the result depends on more than its inputs, as after an {@code Error} or a cycle. It is then returned
         * as it is: neither kept, nor computed again in this call.
         */
        boolean spoiled;

        Frame(Top<Frame> top) {
            this.top = top;
            this.caller = top.frame;
        }

        final void push() {
            if (caller == null) {
                COUNT.getAndAdd(BUSY, group(), 1);
            }
            top.frame = this;
        }

        final void pop() {
            top.popTo(caller);
            if (caller == null) {
                COUNT.getAndAdd(BUSY, group(), -1);
            }
        }
    }
}

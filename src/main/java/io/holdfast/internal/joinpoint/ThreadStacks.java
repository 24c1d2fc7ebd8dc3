package io.holdfast.internal.joinpoint;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * A stack of linked frames for each thread.
 *
 * <p>Whoever pushes a frame keeps the {@link Top} until the pop, and the thread holds it only weakly. So a push and a pop
 * need one look-up between them, and an idle thread keeps nothing but an emptied reference, which pins no class loader.
 * An empty stack gets a new top now and then, because storing a frame into an old object, as {@link ThreadLocal#set}
 * does, costs a fence under G1.
 *
 * @param <F> the frame
 */
public final class ThreadStacks<F> {
    private static final int USES_OF_A_TOP = 4096;

    @SuppressWarnings("ThreadLocalUsage") // Each instance is kept in a static field.
    private final ThreadLocal<@Nullable WeakReference<Top<F>>> tops = new ThreadLocal<>();

    public ThreadStacks() {}

    /** This thread's innermost frame, or null. */
    public @Nullable F innermost() {
        Top<F> top = existing();
        return top == null ? null : top.frame;
    }

    /** This thread's top. The caller pushes by assigning its frame at once, and must pop through the same object. */
    public Top<F> top() {
        Top<F> top = existing();
        return top != null && (top.frame != null || ++top.uses < USES_OF_A_TOP) ? top : create();
    }

    private @Nullable Top<F> existing() {
        WeakReference<Top<F>> reference = tops.get();
        return reference == null ? null : reference.get();
    }

    private Top<F> create() {
        Top<F> top = new Top<>();
        tops.set(new WeakReference<>(top));
        return top;
    }

    /**
     * The top of one thread's stack. Only that thread may use the frame.
     *
     * @param <F> the frame
     */
    public static final class Top<F> {
        public @Nullable F frame;

        private final Thread thread = Thread.currentThread();

        private int uses;

        private Top() {}

        /** Tells whether this is the top of the calling thread. */
        public boolean isOwn() {
            return thread == Thread.currentThread();
        }

        /**
         * Makes an outer frame the innermost again, and keeps the top from being collected until then. Where a frame
         * that is left behind would switch a rule off, the caller assigns {@link #frame} itself instead, because even
         * this call can overflow the stack.
         */
        @SuppressWarnings("ReachabilityFenceUsage") // The callers have the finally blocks.
        public void popTo(@Nullable F outer) {
            frame = outer;
            Reference.reachabilityFence(this);
        }
    }
}

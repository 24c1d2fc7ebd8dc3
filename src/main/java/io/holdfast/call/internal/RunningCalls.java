package io.holdfast.call.internal;

import io.holdfast.internal.joinpoint.ThreadStacks;
import io.holdfast.internal.joinpoint.ThreadStacks.Top;
import io.holdfast.internal.model.MethodModel;
import java.lang.ref.Reference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each thread's stack of the methods that go straight to their body for now, because a call is already under way. */
final class RunningCalls {
    private final ThreadStacks<Frame> stacks = new ThreadStacks<>();

    /** Runs a call with a bypass for these methods on one object, or on null for static ones. */
    @Nullable
    Object around(List<MethodModel> methods, @Nullable Object target, Call call) throws Throwable {
        Top<Frame> top = stacks.top();
        Frame outer = top.frame;
        top.frame = new Frame(methods, target, outer);
        try {
            return call.run();
        } finally {
            top.frame = outer;
            Reference.reachabilityFence(top);
        }
    }

    boolean isOpen(MethodModel method, @Nullable Object target) {
        for (Frame frame = stacks.innermost(); frame != null; frame = frame.outer) {
            if (frame.target == target && frame.methods.contains(method)) {
                return true;
            }
        }
        return false;
    }

    interface Call {
        @Nullable
        Object run() throws Throwable;
    }

    private record Frame(
            List<MethodModel> methods,
            @Nullable Object target,
            @Nullable Frame outer) {}
}

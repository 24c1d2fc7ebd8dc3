package io.holdfast.call;

import io.holdfast.internal.ThreadStacks;
import io.holdfast.internal.ThreadStacks.Top;
import io.holdfast.internal.model.MethodModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each thread's stack of the methods that go straight to their body for now, because a call is already under way. */
final class Bypasses {
    private final ThreadStacks<Frame> stacks = new ThreadStacks<>();

    /** Opens a bypass for these methods on one object, or on null for static ones. Close it in a finally block. */
    Frame open(List<MethodModel> methods, @Nullable Object target) {
        Top<Frame> top = stacks.top();
        Frame frame = new Frame(methods, target, top, top.frame);
        top.frame = frame;
        return frame;
    }

    void close(Frame frame) {
        frame.top.popTo(frame.outer);
    }

    boolean isOpen(MethodModel method, @Nullable Object target) {
        for (Frame frame = stacks.innermost(); frame != null; frame = frame.outer) {
            if (frame.target == target && frame.methods.contains(method)) {
                return true;
            }
        }
        return false;
    }

    record Frame(
            List<MethodModel> methods,
            @Nullable Object target,
            Top<Frame> top,
            @Nullable Frame outer) {}
}

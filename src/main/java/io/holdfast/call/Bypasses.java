package io.holdfast.call;

import io.holdfast.internal.model.MethodModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each thread's stack of the methods that go straight to their body for now, because a call is already under way. */
final class Bypasses {
    @SuppressWarnings("ThreadLocalUsage") // Each instance is kept in a static field.
    private final ThreadLocal<@Nullable Frame> innermost = new ThreadLocal<>();

    /** Opens a bypass for these methods on one object, or on null for static ones. Close it in a finally block. */
    Frame open(List<MethodModel> methods, @Nullable Object target) {
        Frame frame = new Frame(methods, target, innermost.get());
        innermost.set(frame);
        return frame;
    }

    void close(Frame frame) {
        innermost.set(frame.outer);
    }

    boolean isOpen(MethodModel method, @Nullable Object target) {
        for (Frame frame = innermost.get(); frame != null; frame = frame.outer) {
            if (frame.target == target && frame.methods.contains(method)) {
                return true;
            }
        }
        return false;
    }

    record Frame(
            List<MethodModel> methods,
            @Nullable Object target,
            @Nullable Frame outer) {}
}

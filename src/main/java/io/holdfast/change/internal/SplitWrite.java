package io.holdfast.change.internal;

import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** Carries a {@link FieldWrite} from before advice to after advice, where around advice cannot be used. */
final class SplitWrite {
    // Not ThreadStacks: between the two pieces of advice no local variable could keep its top alive.
    private static final ThreadLocal<@Nullable SplitWrite> INNERMOST = new ThreadLocal<>();

    private final JoinPoint.StaticPart point;
    private final Object target;
    private final @Nullable Object begun;
    private final @Nullable SplitWrite outer;

    private SplitWrite(JoinPoint.StaticPart point, Object target, @Nullable Object begun, @Nullable SplitWrite outer) {
        this.point = point;
        this.target = target;
        this.begun = begun;
        this.outer = outer;
    }

    static void begin(JoinPoint.StaticPart point, Object target) {
        Object begun = FieldWrite.begin(point, target);
        INNERMOST.set(new SplitWrite(point, target, begun, INNERMOST.get()));
    }

    static void end(JoinPoint.StaticPart point, Object target, @Nullable Object written) {
        SplitWrite write = take(point, target);
        if (write != null) {
            FieldWrite.end(point, target, write.begun, written);
        }
    }

    static void fail(JoinPoint.StaticPart point, Object target, Throwable failure) {
        SplitWrite write = take(point, target);
        if (write != null) {
            throw FieldWrite.fail(write.begun, failure);
        }
    }

    /** Null if the write concerned nobody when it began. Asking that again could give another answer. */
    private static @Nullable SplitWrite take(JoinPoint.StaticPart point, Object target) {
        SplitWrite innermost = INNERMOST.get();
        if (innermost == null || innermost.point != point || innermost.target != target) {
            return null;
        }
        INNERMOST.set(innermost.outer);
        return innermost;
    }
}

package io.holdfast.change.internal;

import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** Carries a {@link FieldWrite} from before advice to after advice, where around advice cannot be used. */
final class SplitWrite {
    // Not ThreadStacks: between the two pieces of advice no local variable could keep its top alive.
    private static final ThreadLocal<@Nullable SplitWrite> INNERMOST = new ThreadLocal<>();

    private final JoinPoint.StaticPart point;
    private final FieldWrite write;
    private final @Nullable SplitWrite outer;

    private SplitWrite(JoinPoint.StaticPart point, FieldWrite write, @Nullable SplitWrite outer) {
        this.point = point;
        this.write = write;
        this.outer = outer;
    }

    static void begin(JoinPoint.StaticPart point, Object target) {
        FieldWrite write = FieldWrite.begin(point, target);
        INNERMOST.set(new SplitWrite(point, write, INNERMOST.get()));
    }

    static void end(JoinPoint.StaticPart point, Object target, @Nullable Object written) {
        FieldWrite write = take(point, target);
        if (write != null) {
            write.end(written);
        }
    }

    static void fail(JoinPoint.StaticPart point, Object target, Throwable failure) {
        FieldWrite write = take(point, target);
        if (write != null) {
            throw write.fail(failure);
        }
    }

    /** Null if the write concerned nobody when it began. Asking that again could give another answer. */
    private static @Nullable FieldWrite take(JoinPoint.StaticPart point, Object target) {
        SplitWrite innermost = INNERMOST.get();
        if (innermost == null || innermost.point != point || innermost.write.target != target) {
            return null;
        }
        INNERMOST.set(innermost.outer);
        return innermost.write;
    }
}

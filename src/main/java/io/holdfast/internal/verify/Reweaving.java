package io.holdfast.internal.verify;

import io.holdfast.NotWovenException;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.rule.CoreRules;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Refuses a {@link Restored} class unless all of Holdfast's aspects were woven into it again. AspectJ's agent only prints
 * an error if its configuration leaves them out, and then loads the class without them.
 */
public final class Reweaving {
    private static final ClassCache<AtomicBoolean> ADVISED = ClassCache.small(type -> new AtomicBoolean());

    private Reweaving() {}

    /** Advice calls this before the static initializer of a restored class. */
    public static void noteAdvice(Class<?> type) {
        ADVISED.get(type).set(true);
    }

    /**
     * The first instruction in the static initializer of a restored class calls this. The name hides the call from the
     * user's aspects.
     *
     * @throws NotWovenException if the calling class lacks aspects
     */
    public static void ajc$check() {
        Class<?> type = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .getCallerClass();
        if (!ADVISED.get(type).get()) {
            throw stripped(type, "Holdfast's aspects");
        }
        List<String> missing = AspectjAgent.missingAspects(type.getClassLoader());
        if (!missing.isEmpty()) {
            throw stripped(type, missing.get(0));
        }
    }

    private static NotWovenException stripped(Class<?> type, String missing) {
        return new NotWovenException(CoreRules.STRIPPED_WEAVING.message(type.getName(), missing));
    }
}

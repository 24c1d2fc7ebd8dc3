package io.holdfast.internal;

import io.holdfast.internal.rule.CoreRules;

/**
 * Not an aspect. It stands in for one of the {@linkplain Formats#FIRST first format}, which every {@link Woven} type of that
 * format calls at the start of its static initializer. So the user is told to rebuild, and not that a class is missing.
 */
public final class ConstructionAspect {
    /** Lets an old class load, so that it gets as far as {@link #aspectOf}. */
    public interface Watched {}

    private ConstructionAspect() {}

    /** Throws an error, because the JVM would wrap an exception from a static initializer. */
    @SuppressWarnings("DoNotCallSuggester") // Only old class files call it.
    public static ConstructionAspect aspectOf() {
        Class<?> caller = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .getCallerClass();
        throw new IncompatibleClassChangeError(CoreRules.staleWeaving(caller.getName(), Formats.FIRST));
    }
}

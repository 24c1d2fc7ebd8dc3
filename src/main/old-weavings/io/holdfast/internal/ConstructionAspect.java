package io.holdfast.internal;

import io.holdfast.internal.rule.CoreRules;
import io.holdfast.internal.verify.Formats;

/**
 * Not an aspect. It has the name of one that weaving format 1 had, which each type of that format calls at the start of
 * its static initializer. So the user is told to rebuild, and not that a class is missing.
 */
public final class ConstructionAspect {
    /** Lets an old class load, so that it gets as far as {@link #aspectOf}. */
    public interface Watched {}

    private ConstructionAspect() {}

    /** Refuses the calling class. */
    @SuppressWarnings("DoNotCallSuggester") // Only old class files call it.
    public static ConstructionAspect aspectOf() {
        Class<?> caller = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .getCallerClass();
        throw CoreRules.staleInitializer(caller, Formats.FIRST);
    }
}

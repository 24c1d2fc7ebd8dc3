package io.holdfast.internal.reflect;

import org.jspecify.annotations.Nullable;

/** Compares the lifetime of a class with Holdfast's own, which decides who may refer to whom. */
final class Loaders {
    private static final @Nullable ClassLoader OWN = Loaders.class.getClassLoader();

    private Loaders() {}

    /** Tells whether this is a parent of Holdfast's loader, at any remove. */
    static boolean outlivesHoldfast(@Nullable ClassLoader loader) {
        ClassLoader ancestor = OWN;
        while (ancestor != null && ancestor != loader) {
            ancestor = ancestor.getParent();
        }
        return ancestor == loader && loader != OWN;
    }

    /** Tells whether a class cannot be unloaded before Holdfast is. */
    static boolean lastsAsLong(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return (loader == OWN || outlivesHoldfast(loader)) && !type.isHidden();
    }
}

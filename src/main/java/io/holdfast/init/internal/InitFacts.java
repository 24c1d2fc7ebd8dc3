package io.holdfast.init.internal;

import io.holdfast.internal.rule.Facts;

/** What initialization knows of a class or a method, as {@link Facts}. */
final class InitFacts {
    /** Each initializer of the class has the annotation itself, and does not just inherit it. */
    static final long INITIALIZERS_ANNOTATED = 1L << 26;

    /** The method is an initializer. */
    static final long INITIALIZER = 1L << 27;

    /** The method is an initializer that may be called again. */
    static final long REPEATABLE = 1L << 28;

    /** The method refuses calls before initialization. */
    static final long REQUIRES_INIT = 1L << 29;

    private InitFacts() {}
}

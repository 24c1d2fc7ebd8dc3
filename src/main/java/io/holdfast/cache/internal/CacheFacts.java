package io.holdfast.cache.internal;

import io.holdfast.internal.rule.Facts;

/** What the caches know of a method, as {@link Facts}. */
final class CacheFacts {
    /** The method has no parameters, and its kept result does not expire. */
    static final long LASTING = 1L << 7;

    private CacheFacts() {}
}

package io.holdfast.field.internal;

import io.holdfast.internal.rule.Facts;

/** What {@code @WriteOnce} and {@code @Monotonic} know of a field, as {@link Facts}. */
final class FieldFacts {
    /** The field is {@code @WriteOnce}. The next four facts are the options of that annotation. */
    static final long WRITE_ONCE = 1L << 8;

    static final long IGNORE_REWRITE = 1L << 9;
    static final long ALLOW_SAME = 1L << 10;
    static final long IGNORE_NULL = 1L << 11;
    static final long REQUIRED = 1L << 12;

    /** The field is {@code @Monotonic}. */
    static final long MONOTONIC = 1L << 13;

    /** Each write of the field must add a given step. */
    static final long STEPPED = 1L << 14;

    private FieldFacts() {}
}

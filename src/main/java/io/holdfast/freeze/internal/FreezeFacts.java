package io.holdfast.freeze.internal;

import io.holdfast.internal.rule.Facts;

/** What freezing knows of a class or a field, as {@link Facts}. */
final class FreezeFacts {
    /** An object of the class is frozen as soon as it has been constructed. */
    static final long IMMUTABLE = 1L << 15;

    /** The class can be frozen, and its fields hold nothing that a freeze has to look into. */
    static final long FLAT = 1L << 16;

    /** The class is flat, all its fields are final, and it has no {@code isFrozen()}. So it needs no frozen flag. */
    static final long FIXED = 1L << 17;

    /** The field is {@code @Shallow}. */
    static final long SHALLOW = 1L << 18;

    /** The field is {@code @Mutable}. */
    static final long MUTABLE = 1L << 19;

    /** The field is {@code @Defensive}. */
    static final long DEFENSIVE = 1L << 20;

    /** The field has a JPA annotation. */
    static final long MAPPED = 1L << 21;

    /**
     * A read of the field may get a frozen view, while the field itself keeps the original. That is so for a
     * {@code @Defensive} field, and for one that a freeze must not assign: a record's, or one that JPA maps.
     */
    static final long SHOWS_VIEWS = 1L << 22;

    private FreezeFacts() {}
}

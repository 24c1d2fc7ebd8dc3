package io.holdfast.internal.known;

/**
 * The bits in which {@link io.holdfast.internal.rule.Rules} state facts about a class, a method or a field. The weaver
 * writes them into class files, so a change here is a change of the weaving format.
 */
public final class Facts {
    // Of a class, with all that it inherits.

    /**
     * Its objects can reach only one goal, such as being frozen. See {@link io.holdfast.internal.state.Goals#finish}.
     */
    public static final int SINGLE_GOAL = 1;

    /** Another object can take the place of one of its objects. */
    public static final int RESOLVES = 1 << 1;

    /** Its methods hold a lock. */
    public static final int LOCKS = 1 << 2;

    /** The values of some fields are kept elsewhere. */
    public static final int STORES = 1 << 3;

    /** Its objects are frozen when they have been constructed. */
    public static final int IMMUTABLE = 1 << 4;

    /** It can be frozen, and a freeze has nothing to look into. */
    public static final int FLAT = 1 << 5;

    /** It is flat and all its fields are final, and nobody can ask whether it is frozen. */
    public static final int FIXED = 1 << 6;

    /** Each of its initializers has the annotation itself. */
    public static final int INITIALIZERS_ANNOTATED = 1 << 7;

    /** Its first use is bound to find no misuse. Only the weaver can state this. */
    public static final int CHECKED = 1 << 8;

    /** It may have fields for the results of its methods. */
    public static final int KEEPS_RESULTS = 1 << 9;

    // Of a method.

    /** It has no parameters, and its kept result does not expire. */
    public static final int LASTING = 1;

    public static final int INITIALIZER = 1 << 1;
    public static final int REPEATABLE = 1 << 2;
    public static final int REQUIRES_INIT = 1 << 3;

    /** Its overrides must call it. */
    public static final int CHAIN_LINK = 1 << 4;

    /** It must make a super call. */
    public static final int OWES_CALL = 1 << 5;

    /** It makes that call on every path that returns. Only the weaver, which sees the code, can state this. */
    public static final int PROVED = 1 << 6;

    // Of a field.

    public static final int IGNORE_REWRITE = 1;
    public static final int ALLOW_SAME = 1 << 1;
    public static final int IGNORE_NULL = 1 << 2;
    public static final int REQUIRED = 1 << 3;

    /** Each write must add a given step. */
    public static final int STEPPED = 1 << 4;

    public static final int SHALLOW = 1 << 5;
    public static final int MUTABLE = 1 << 6;
    public static final int DEFENSIVE = 1 << 7;

    /** It has a JPA annotation. */
    public static final int MAPPED = 1 << 8;

    /** A freeze may leave its value in place even where reflection can assign final fields, and show reads another. */
    public static final int SHOWS_VIEWS = 1 << 9;

    public static final int WRITE_ONCE = 1 << 10;
    public static final int MONOTONIC = 1 << 11;

    /** Its value is not in the field. */
    public static final int KEPT_ELSEWHERE = 1 << 12;

    private Facts() {}

    /** The fact if the condition holds, and else none. */
    public static int of(int fact, boolean holds) {
        return holds ? fact : 0;
    }
}

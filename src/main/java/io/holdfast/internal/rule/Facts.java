package io.holdfast.internal.rule;

/**
 * A fact is one bit that says something about a class, a method or a field. A feature's {@link Rules} state the facts,
 * and the weaver writes them into the class file, so that the run time needs no reflection for them.
 *
 * <p>The facts here are those that the shared code or another feature asks about. A feature keeps its own in a class
 * whose name ends in {@code Facts}. No two facts share a bit, which {@code ArchitectureTest} checks. To give a fact another
 * bit is to change the weaving format.
 */
public final class Facts {
    /** An object of the class can reach only one end state, such as being frozen, and so needs no state for it. */
    public static final long SINGLE_END_STATE = 1L << 0;

    /** Another object can take the place of an object of the class. */
    public static final long RESOLVES = 1L << 1;

    /** The methods of the class hold a lock. */
    public static final long LOCKS = 1L << 2;

    /** The class keeps the values of some fields elsewhere. */
    public static final long STORES = 1L << 3;

    /** The value of the field is not in the field. */
    public static final long KEPT_ELSEWHERE = 1L << 4;

    /** The class may have fields for the results of its methods. */
    public static final long KEEPS_RESULTS = 1L << 5;

    /** The first use of the class is bound to find no misuse. Only the weaver can state this. */
    public static final long CHECKED = 1L << 6;

    /** The class has the annotation {@code Woven}, unless a tool has removed it since the fact was stated. */
    public static final long MARKED = 1L << 39;

    private Facts() {}

    /** The fact if the condition holds, and else none. */
    public static long of(long fact, boolean holds) {
        return holds ? fact : 0;
    }
}

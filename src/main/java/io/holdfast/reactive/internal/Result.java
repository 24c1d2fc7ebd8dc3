package io.holdfast.reactive.internal;

import org.jspecify.annotations.Nullable;

/** What one run of a computed method gave, and what it read. */
final class Result {
    final Node node;

    /** The value, {@linkplain io.holdfast.internal.state.MethodCells#mask masked} so that null can mean "no result". */
    final Object masked;

    final Validity validity;

    /** The first of the things that the run read, in order. */
    final @Nullable Source sources;

    private final boolean failure;

    Result(Node node, Object masked, Validity validity, @Nullable Source sources) {
        this.node = node;
        this.masked = masked;
        this.validity = validity;
        this.sources = sources;
        this.failure = masked instanceof Failure;
    }

    /** Stands for the value of one run that threw. */
    static Object newFailure() {
        return new Failure();
    }

    boolean isFailure() {
        return failure;
    }

    boolean isValidFailure() {
        return failure && !validity.isStale();
    }

    /** Tells whether both runs read the very same things, in the same order. */
    boolean hasSourcesOf(Result other) {
        Source mine = sources;
        Source theirs = other.sources;
        while (mine != null && theirs != null && mine.read == theirs.read) {
            mine = mine.next;
            theirs = theirs.next;
        }
        return mine == null && theirs == null;
    }

    private static final class Failure {}
}

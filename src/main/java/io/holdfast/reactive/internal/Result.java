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

    Result(Node node, Object masked, Validity validity, @Nullable Source sources) {
        this.node = node;
        this.masked = masked;
        this.validity = validity;
        this.sources = sources;
    }

    /** Stands for the value of one run that threw. */
    static Object newFailure() {
        return new Failure();
    }

    /** A stale copy, which tells only what the run read. */
    Result withoutValidity() {
        Validity none = new Validity(node.weakly, null);
        none.markStale();
        return new Result(node, masked, none, sources);
    }

    boolean isFailure() {
        return masked instanceof Failure;
    }

    private static final class Failure {}
}

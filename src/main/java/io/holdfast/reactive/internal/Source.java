package io.holdfast.reactive.internal;

import org.jspecify.annotations.Nullable;

/** One thing that a run has read: an input as it was then, or another run's result. */
final class Source {
    /** An {@link Input} or a {@link Result}. */
    final Object read;

    final long stamp;
    final int touches;

    /** Assigned only while the run lasts. */
    @Nullable
    Source next;

    Source(Object read, long stamp, int touches) {
        this.read = read;
        this.stamp = stamp;
        this.touches = touches;
    }
}

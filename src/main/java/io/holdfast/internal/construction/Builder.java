package io.holdfast.internal.construction;

import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.States;
import io.holdfast.internal.state.Subjects;
import org.jspecify.annotations.Nullable;

/** The thread that is initializing a class, or constructing one of its enum constants. */
final class Builder extends Cell {
    private volatile @Nullable Thread thread = Thread.currentThread();

    private Builder() {
        super(Builder.class, 0);
    }

    static void begin(Object classOrConstant) {
        States.add(classOrConstant, new Builder());
    }

    static void end(Object classOrConstant) {
        States.add(classOrConstant, new Builder()).thread = null;
    }

    /** Tells whether the calling thread is the builder. Any other object should have had its construction tracked. */
    static boolean isAtWork(Object classOrConstant) {
        if (!(classOrConstant instanceof Class || classOrConstant instanceof Enum)) {
            throw Subjects.unprepared(classOrConstant.getClass());
        }
        return States.find(classOrConstant, Builder.class, 0) instanceof Builder builder
                && builder.thread == Thread.currentThread();
    }
}

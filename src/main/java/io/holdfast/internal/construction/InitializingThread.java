package io.holdfast.internal.construction;

import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.States;
import io.holdfast.internal.state.Subjects;
import org.jspecify.annotations.Nullable;

/** Remembers which thread is initializing a class, or constructing one of its enum constants. */
final class InitializingThread extends Cell {
    private volatile @Nullable Thread thread = Thread.currentThread();

    private InitializingThread() {
        super(InitializingThread.class, 0);
    }

    static void begin(Object classOrConstant) {
        States.add(classOrConstant, new InitializingThread());
    }

    static void end(Object classOrConstant) {
        States.add(classOrConstant, new InitializingThread()).thread = null;
    }

    /**
     * Tells whether the calling thread is initializing this class or enum constant. Any other object is refused: it
     * gets here only if its class lacks the hidden field that tracks construction.
     */
    static boolean isCurrent(Object classOrConstant) {
        if (!(classOrConstant instanceof Class || classOrConstant instanceof Enum)) {
            throw Subjects.unprepared(classOrConstant.getClass());
        }
        return States.find(classOrConstant, InitializingThread.class, 0) instanceof InitializingThread initializing
                && initializing.thread == Thread.currentThread();
    }
}

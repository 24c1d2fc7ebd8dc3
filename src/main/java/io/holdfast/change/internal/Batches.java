package io.holdfast.change.internal;

import io.holdfast.change.ObservableBean;

/** Keeps an edit of a bean open while an action runs, so that the bean's events and its ancestors' wait for the end. */
public final class Batches {
    private Batches() {}

    public static void run(ObservableBean bean, Runnable action) {
        Edit edit = Edit.batch(Listeners.of(bean));
        try {
            action.run();
        } catch (Throwable failure) {
            throw edit.fail(failure);
        }
        edit.close();
    }
}

package io.holdfast.test.reactive;

import java.util.ArrayList;
import java.util.List;

/** Counts the runs of computed methods. It is not reactive, so a computation may write to it. */
final class Counter {
    private final List<String> runs = new ArrayList<>();

    synchronized <T> T ran(String method, T result) {
        runs.add(method);
        return result;
    }

    /** The runs since the last call, in the order in which they ended. */
    synchronized List<String> take() {
        List<String> taken = List.copyOf(runs);
        runs.clear();
        return taken;
    }
}

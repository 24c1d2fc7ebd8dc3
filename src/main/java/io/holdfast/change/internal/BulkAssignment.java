package io.holdfast.change.internal;

import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.callback.FeatureCallbacks.Permit;
import io.holdfast.internal.reflect.Throwables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/**
 * Assigns several fields of one or more objects, all or none.
 *
 * <p>Every write is permitted before the first is made. They are made in order of first change, because one field may
 * choose the store of the next. If a write to a store fails, those before it get their values back. One that cannot has
 * really changed, and is reported as such.
 */
final class BulkAssignment implements AutoCloseable {
    /** The same order on every thread, so that two transfers never wait for each other's permits. */
    private static final Comparator<Assignment> PERMIT_ORDER = Comparator.<Assignment, String>comparing(
                    assignment -> assignment.field.field.toString())
            .thenComparingInt(assignment -> System.identityHashCode(assignment.target));

    private final Deque<Permit> holds = new ArrayDeque<>();
    private final List<Assignment> assignments = new ArrayList<>();

    /** Takes the object's lock, if it has one, until {@link #close}, as one of its own methods would. */
    void hold(Object target) {
        Callbacks.hold(target, holds);
    }

    void add(Assignment assignment) {
        assignments.add(assignment);
    }

    /** Makes the writes, and then fires their events. */
    void run() {
        assignments.sort(Comparator.comparing(Assignment::fillsCollection));
        assignments.forEach(Assignment::offer);
        Batches.edit(assignments.stream().map(assignment -> assignment.target).toList(), edits -> {
            try {
                writeAll();
            } finally {
                assignments.forEach(Assignment::settle);
                assignments.forEach(Assignment::adopt);
                assignments.forEach(
                        assignment -> assignment.report(Objects.requireNonNull(edits.get(assignment.target))));
            }
        });
    }

    @Override
    public void close() {
        holds.forEach(hold -> hold.settle(true));
    }

    private void writeAll() {
        assignments.stream().sorted(PERMIT_ORDER).forEachOrdered(Assignment::permit);
        try {
            assignments.forEach(Assignment::write);
        } catch (Throwable failure) {
            undo(false, failure);
            undo(true, failure);
            throw Throwables.rethrow(failure);
        }
    }

    private void undo(boolean collections, Throwable cause) {
        for (int i = assignments.size() - 1; i >= 0; i--) {
            if (assignments.get(i).fillsCollection() == collections) {
                assignments.get(i).undo(cause);
            }
        }
    }
}

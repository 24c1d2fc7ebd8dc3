package io.holdfast.reactive.internal;

import io.holdfast.internal.state.MethodCells;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether a stale result is still right, by going through what its run read.
 *
 * <p>It goes in the order of the reads and stops at the first difference, so it brings an inner result up to date only if the
 * body would ask for it too. It descends into inner results without recursion.
 */
final class Check {
    /**
     * Once more bodies than this are nested, a check does not stop at the first difference, but brings every inner
     * result up to date. The body then finds them fresh and does not recurse. So a long chain of computed methods is
     * computed from its far end, and does not overflow the stack.
     */
    private static final int MAX_NESTED_BODIES = 200;

    private final Result last;

    /**
     * Whether the body must run whatever the check finds, because the last run threw. The check then serves only to
     * bring the inner results up to date, so that the body does not recurse deeply.
     */
    private final boolean mustRun;

    /** The masked value that is kept if the check succeeds. For a failure it is that of the method that caught it. */
    private final Object kept;

    /** The next source to compare, or null at the end. */
    private @Nullable Source at;

    private boolean differs;

    Check(Result last) {
        this(last, last.isFailure(), last.masked);
    }

    private Check(Result last, boolean mustRun, Object kept) {
        this.kept = kept;
        this.last = last;
        this.mustRun = mustRun;
        this.at = last.sources;
    }

    /** Tells whether the run's last result is still right. If it is, the attempt is finished with the same value. */
    static boolean confirms(Run root) {
        Run run = root;
        try {
            while (true) {
                Check check = run.check;
                Node inner = check == null ? null : check.advance(run);
                if (check != null && inner != null) {
                    run = check.descend(run, inner);
                } else if (run != root) {
                    run = conclude(run);
                } else {
                    return confirm(run);
                }
            }
        } finally {
            root.top.frame = root;
        }
    }

    private static boolean confirm(Run run) {
        Check check = run.check;
        if (check == null || check.differs || check.mustRun) {
            return false;
        }
        run.finishAttempt(check.last.masked);
        return true;
    }

    /** Brings an inner run to its end, and gives the run to go on with. */
    private static Run conclude(Run run) {
        if (run.outcome() == null && !confirm(run)) {
            call(run);
        } else if (run.outcome() == null) {
            run.startAttempt();
            return run;
        }
        run.leave();
        Run outer = (Run) Objects.requireNonNull(run.caller);
        outer.remember(run);
        Objects.requireNonNull(outer.check).compare(outer, run.outcome());
        return outer;
    }

    private static void call(Run run) {
        run.check = null;
        run.awaitsCall = true;
        try {
            run.node.method.call(run.node.owner);
        } catch (Throwable thrown) {
            // Nothing is lost. If the body threw this, the run has recorded it. If other advice did, it throws again
            // when the outer body calls the method.
            run.top.frame = run;
        }
        run.awaitsCall = false;
        if (run.trail != null) {
            run.trail.outdate();
        }
    }

    private Run descend(Run run, Node inner) {
        Run next = Run.enter(run.top, inner);
        if (next == null) {
            // The body will run into the cycle, unless it no longer goes that way.
            compare(run, null);
            return run;
        }
        next.startAttempt();
        // The inner method threw last time, and the outer body caught that. An exception is never kept as a result, but
        // if nothing that the inner method read has changed, the outer result still holds. So check those reads.
        if (!mustRun
                && next.trail != null
                && (next.check == null || next.check.mustRun)
                && at != null
                && at.read instanceof Result failed
                && failed.isFailure()) {
            next.check = new Check(failed, false, kept);
        }
        return next;
    }

    /** Goes on until an inner method has to be brought up to date, and gives that. Gives null at the end. */
    private @Nullable Node advance(Run run) {
        for (Source source = at; source != null && (!differs || run.bodies > MAX_NESTED_BODIES); source = at) {
            if (source.read instanceof Result inner) {
                Result now = inner.validity.isStale() || (mustRun && inner.isFailure()) ? inner.node.fresh() : inner;
                if (now == null) {
                    return inner.node;
                }
                compare(run, now);
            } else {
                differs = differs || !isUnchanged(run, (Input) source.read, source);
                at = source.next;
            }
        }
        return null;
    }

    /**
     * Compares the inner result that the last run read with the present one, and moves on. Null counts as different.
     */
    private void compare(Run run, @Nullable Result now) {
        Source source = Objects.requireNonNull(at);
        at = source.next;
        if (differs || now == null || !Comparisons.isSame(((Result) source.read).masked, now.masked)) {
            differs = true;
        } else {
            Objects.requireNonNull(run.trail).read(now);
        }
    }

    private boolean isUnchanged(Run run, Input input, Source source) {
        return Objects.requireNonNull(run.trail).readAgain(input, source.stamp)
                && (input.touches == source.touches || Comparisons.showsNoView(MethodCells.unmask(kept)));
    }
}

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
     * Where more bodies than this are nested, a check goes on after a difference. The body then finds its inner results
     * fresh, so a long chain is computed from its far end and does not overflow the stack.
     */
    private static final int MAX_NESTED_BODIES = 200;

    private final Result last;

    /** Whether the last run threw and the body runs in any case. The check then only spares it a deep recursion. */
    private final boolean mustRun;

    private @Nullable Source at;
    private boolean differs;

    Check(Result last) {
        this(last, last.isFailure());
    }

    private Check(Result last, boolean mustRun) {
        this.last = last;
        this.mustRun = mustRun;
        this.at = last.sources;
    }

    /** Checks the run's last result, and ends the attempt with that if it is still right. */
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
            // The run has the body's exception. One from other advice comes again when the outer body makes the call.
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
        // A throw is not kept. But if nothing that led to it has changed, the outer result, which caught it, still
        // holds.
        if (!mustRun
                && next.trail != null
                && (next.check == null || next.check.mustRun)
                && at != null
                && at.read instanceof Result failed
                && failed.isFailure()) {
            next.check = new Check(failed, false);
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

    /** Judges the inner result that the check has come to, against the one that there is now. */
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
        return Objects.requireNonNull(run.trail).readAgain(input, source)
                && (input.exchanges == source.exchanges || Comparisons.showsNoView(MethodCells.unmask(last.masked)));
    }
}

package io.holdfast.reactive.internal;

import io.holdfast.ViolationException;
import io.holdfast.internal.joinpoint.ThreadStacks.Top;
import io.holdfast.internal.reflect.Throwables;
import io.holdfast.internal.state.MethodCells;
import io.holdfast.reactive.internal.Runs.Frame;
import java.util.ArrayDeque;
import java.util.Deque;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * One call of a computed method that found no fresh result. It makes attempts until one ends without a write having
 * changed what it read. An attempt first checks the last result, and runs the body only if that is out of date.
 */
final class Run extends Frame {
    /** After this many attempts, writers are asked to pause. */
    private static final int IMPATIENT_ATTEMPTS = 3;

    /** From this depth on, the stack is now and then searched for a cycle that {@link Node#runner} has missed. */
    private static final int DEEP = 64;

    final Node node;

    /** How many bodies of computed methods are running further out on this thread's stack. */
    final int bodies;

    /** How far the check of the last result has come, or null if there is nothing to check. */
    @Nullable
    Check check;

    /** Whether the check of an outer run is calling the method, so that the advice is to continue this run. */
    boolean awaitsCall;

    private final Run outermost;

    /** Null until there are any, and in all runs but the outermost. */
    private @Nullable OwnChanges ownChanges;

    private final int depth;
    private boolean pushedByAdvice;
    private boolean inBody;
    private boolean readsCountForCaller;
    private int attempts;
    private @Nullable Pause pause;
    private @Nullable Result outdated;
    private @Nullable Result outcome;
    private @Nullable Throwable failure;

    /**
     * The inner runs that this one's check has made, and whose results were not kept, as when they threw. Each answers
     * one call from the body, so that the inner method does not run twice.
     */
    private @Nullable Deque<Run> unkept;

    private Run(Top<Frame> top, Node node) {
        super(top);
        this.node = node;
        Run outer = caller instanceof Run run ? run : null;
        Run around = Runs.runAround(caller);
        this.outermost = around == null ? this : around.outermost;
        this.depth = outer == null ? 1 : outer.depth + 1;
        this.bodies = outer == null ? 0 : outer.bodies + (outer.inBody ? 1 : 0);
    }

    /** For the advice, which must {@link #end} the run. */
    static Run begin(Object owner, JoinPoint.StaticPart point) {
        Node node = Node.of(owner, point);
        Top<Frame> top = Runs.top();
        if (top.frame instanceof Run current) {
            if (current.awaitsCall && current.node == node) {
                current.awaitsCall = false;
                return current;
            }
            Run finished = current.takeUnkept(node);
            if (finished != null) {
                return finished;
            }
        }
        Run run = enter(top, node);
        if (run == null) {
            Runs.spoilAll();
            throw cycle(top, node);
        }
        run.pushedByAdvice = true;
        return run;
    }

    /** Pushes a run, or gives null if the method is being computed already. */
    static @Nullable Run enter(Top<Frame> top, Node node) {
        Run run = new Run(top, node);
        long thread = Thread.currentThread().getId();
        if (node.runner == thread || (run.depth >= DEEP && Integer.bitCount(run.depth) == 1)) {
            for (Frame frame = top.frame; frame != null; frame = frame.caller) {
                if (frame instanceof Run outer && outer.node == node && outer.outcome == null) {
                    return null;
                }
            }
        }
        node.runner = thread;
        run.push();
        return run;
    }

    /**
     * Tells whether the advice must run the body, perhaps once more. It then calls {@link #succeed} or {@link #fail}.
     */
    boolean needsBody() {
        while (outcome == null) {
            if (trail == null) {
                startAttempt();
            }
            if (outcome == null && (check == null || !Check.confirms(this))) {
                startBody();
                return true;
            }
        }
        return false;
    }

    void succeed(@Nullable Object value) {
        finishAttempt(MethodCells.mask(value));
    }

    void fail(Throwable thrown) {
        if (thrown instanceof Error) {
            Runs.spoilAll();
        }
        failure = thrown;
        finishAttempt(Result.newFailure());
        failure = outcome == null ? null : thrown;
    }

    void end() {
        if (pushedByAdvice) {
            leave();
        }
    }

    /** What the call returns or throws. It comes after {@link #end}. */
    @Nullable
    Object result() {
        Result result = outcome;
        if (result == null) {
            throw new AssertionError(node.method + " has no outcome");
        }
        if (caller != null) {
            Runs.use(result);
        }
        if (failure != null) {
            throw Throwables.rethrow(failure);
        }
        return MethodCells.unmask(result.masked);
    }

    void leave() {
        pop();
        node.runner = 0;
        if (pause != null) {
            pause.end();
        }
    }

    @Nullable
    Result outcome() {
        return outcome;
    }

    OwnChanges ownChanges() {
        OwnChanges changes = outermost.ownChanges;
        if (changes == null) {
            changes = new OwnChanges();
            outermost.ownChanges = changes;
        }
        return changes;
    }

    void startAttempt() {
        readsCountForCaller = !node.canKeep();
        if (readsCountForCaller) {
            // The owner is under construction and keeps no result, so what the method reads counts as read by its
            // caller.
            trail = caller != null && caller.trail != null ? caller.trail : new Trail(new Validity(node.weakly, null));
            return;
        }
        outcome = node.fresh();
        if (outcome == null) {
            if (++attempts == IMPATIENT_ATTEMPTS) {
                pause = new Pause();
            }
            trail = newTrail();
            Result last = attempts > 1 ? outdated : node.last();
            check = last == null ? null : new Check(last);
        }
    }

    /** Ends the attempt with this masked value. There is no outcome if a write on another thread has outdated it. */
    void finishAttempt(Object masked) {
        Trail attempt = trail;
        if (attempt == null) {
            throw new AssertionError(node.method + " has no attempt under way");
        }
        trail = null;
        check = null;
        unkept = null;
        inBody = false;
        if (readsCountForCaller) {
            outcome = new Result(node, masked, new Validity(node.weakly, null), null);
            return;
        }
        boolean consistent = attempt.close();
        if (!consistent && outermost.ownChanges != null) {
            Trail repeated = newTrail();
            ownChanges().repeat(attempt, repeated);
            consistent = repeated.close();
            attempt = consistent ? repeated : attempt;
        }
        Result result = new Result(node, masked, attempt.validity, attempt.first);
        if (consistent || spoiled) {
            outcome = publish(result);
        } else {
            outdated = result;
        }
    }

    /** Lets the body's call of an inner method get what the check has computed already, although that was not kept. */
    void remember(Run inner) {
        if (inner.outcome != null && (inner.failure != null || inner.spoiled)) {
            if (unkept == null) {
                unkept = new ArrayDeque<>();
            }
            unkept.add(inner);
        }
    }

    /**
     * Gives the body an empty trail. It need not read all that the check has: an object that it makes is a new one each
     * time, and so is the result of an inner run that was not kept.
     */
    private void startBody() {
        if (!readsCountForCaller && trail != null && trail.first != null) {
            trail.validity.markStale();
            trail = newTrail();
        }
        inBody = true;
    }

    private Trail newTrail() {
        return new Trail(new Validity(node.weakly, pause));
    }

    /** Lets the node keep a result if it may, and gives the one that the caller is to depend on. */
    private Result publish(Result result) {
        if (spoiled) {
            node.keep(null);
        } else if (result.isFailure()) {
            return publishFailure(result);
        } else if (node.fresh() == null) {
            node.keep(result);
            return result;
        }
        if (caller == null) {
            result.validity.markStale();
        } else {
            result.validity.handOverTo(result);
        }
        return result;
    }

    /**
     * A failure answers no call, but a method that catches the exception depends on it. While the method goes on failing
     * after the same reads, the first failure stands for all, so that the inputs do not get a reader for each.
     */
    private Result publishFailure(Result result) {
        Result last = node.last();
        if (failure != null && last != null && last.isValidFailure() && last.hasSourcesOf(result)) {
            result.validity.markStale();
            return last;
        }
        if (caller == null) {
            result.validity.markStale();
        } else {
            // The next call may replace it in the node while it is still valid.
            result.validity.handOverTo(result);
        }
        node.keep(result);
        return result;
    }

    private @Nullable Run takeUnkept(Node inner) {
        Run next = unkept == null ? null : unkept.peek();
        return next != null && next.node == inner && unkept != null ? unkept.poll() : null;
    }

    private static ViolationException cycle(Top<Frame> top, Node node) {
        StringBuilder through = new StringBuilder();
        int count = 0;
        for (Frame frame = top.frame; frame instanceof Run run && run.node != node; frame = frame.caller) {
            if (++count <= 8) {
                through.insert(0, " " + run.node.method + (count == 1 ? "" : " and"));
            }
        }
        return new ViolationException(node.method + " needs its own result" + (count == 0 ? "" : ", through" + through)
                + ". Break the cycle, so that no @Computed method depends on itself.");
    }
}

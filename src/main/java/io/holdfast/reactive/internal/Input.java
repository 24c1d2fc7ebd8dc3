package io.holdfast.reactive.internal;

import io.holdfast.internal.known.Replaced;
import io.holdfast.internal.reflect.OwnFields;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.States;
import io.holdfast.internal.thread.Polling;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One field of one object, together with its collection, or one part of its hidden state: how often it has changed, and
 * who has read it.
 *
 * <p>A writer enters, marks the readers as stale, writes the field and leaves. A reader waits while a writer is inside.
 * So if a run is not stale when it ends, no input has changed since the run read it, and the run cannot have mixed old
 * and new values.
 */
final class Input extends Cell {
    private static final VarHandle STAMP = OwnFields.handle(MethodHandles.lookup(), "stamp", long.class);

    // The stamp holds, from the lowest bits: the number of writers inside, two flags, and the number of changes.
    private static final long WRITER = 1;
    private static final long WRITERS = (1L << 22) - 1;

    /** Writers have overlapped, so none of them can tell whether it changed the value. */
    private static final long CONTENDED = 1L << 22;

    /**
     * Readers have stopped waiting for the writers that are inside, because an edit may block, takes too long or is the
     * reader's own. Those writers must mark the readers as stale again when they leave.
     */
    private static final long OVERTAKEN = 1L << 23;

    private static final long CHANGE = 1L << 24;

    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(1);

    final Readers readers = new Readers();

    /** Whether the owner's construction is known to be over. */
    boolean constructed;

    /** Whether a run has seen the present value. If none has, a write counts as a change without being compared. */
    boolean seen;

    /**
     * How often the field's collection has been edited, or replaced with an equal one. Even if the contents are as
     * before, that outdates a result that may show the collection: a wrapper goes on showing the old one, and a
     * {@code subList} throws after a sort that moved nothing.
     */
    int touches;

    /** The id of the thread that is editing the collection, and so must not wait for itself. */
    private long editor;

    private volatile long stamp;

    /** The key is an {@link InputField} or a {@link io.holdfast.internal.callback.HiddenInput}. */
    Input(Object key, int hash) {
        super(key, hash);
    }

    /** Gives the owner this input for its first reader, and returns the one that the owner has now. */
    Input addTo(Object owner, Trail reader) {
        Input added = States.add(owner, this);
        if (States.of(owner).isRetired()) {
            reader.outdate();
        }
        return added;
    }

    /** The stamp as it stands. Two equal stamps without a writer stand for the same value. */
    long stamp() {
        return stamp;
    }

    boolean isUnchangedSince(long earlier) {
        return stamp == earlier && (earlier & WRITERS) == 0;
    }

    /** The stamp once no writer is inside. A reader that has joined {@link #readers} may then read the field. */
    long settledStamp() {
        long now = stamp;
        return (now & WRITERS) == 0 ? now : awaitWriters();
    }

    /** Enters for a write that changes the value. */
    void enterToChange() {
        seen = false;
        enter(WRITER + CHANGE);
        markReadersStale();
    }

    /**
     * Enters for a write that changes nothing: its value equals the one that the field had at this stamp. The readers
     * stay valid, unless another writer has come between or the collection is replaced with an equal one.
     */
    void enterToRepeat(long comparedAt, boolean exchangesCollection) {
        long before = enter(WRITER);
        boolean raced = before != comparedAt || (before & WRITERS) != 0;
        if (raced) {
            STAMP.getAndBitwiseOr(this, CONTENDED);
        }
        if (exchangesCollection) {
            touches++;
        }
        if (raced || exchangesCollection) {
            markReadersStale();
        }
    }

    /** Enters for an edit of the collection, which runs the user's code and whose effect is not known yet. */
    void enterToEdit(boolean mayBlock) {
        enter(WRITER);
        if (mayBlock) {
            STAMP.getAndBitwiseOr(this, OVERTAKEN);
        }
        editor = Thread.currentThread().getId();
        touches++;
        markReadersStale();
    }

    void leaveEdit(boolean changed) {
        editor = 0;
        if (changed) {
            seen = false;
        }
        leave(changed);
    }

    void leave(boolean changed) {
        long before;
        long after;
        boolean disturbed;
        do {
            before = stamp;
            disturbed = (before & (CONTENDED | OVERTAKEN)) != 0;
            after = before - WRITER + (changed || disturbed ? CHANGE : 0);
            if ((after & WRITERS) == 0) {
                after &= ~(CONTENDED | OVERTAKEN);
            }
        } while (!STAMP.compareAndSet(this, before, after));
        if (disturbed) {
            readers.invalidate();
        }
        if (Runs.mayBeUnderWay()) {
            Runs.changed(this, after);
        }
    }

    /** Notes a change that has been made already. */
    void touch() {
        enterToChange();
        leave(false);
    }

    @Override
    protected void forget(Replaced replaced) {
        if (key instanceof InputField field && field.holdsCollection) {
            enterToRepeat(stamp, true);
            leave(false);
        }
    }

    @Override
    protected void retire(@Nullable Object successor) {
        touch();
    }

    private long enter(long amount) {
        long before = (long) STAMP.getAndAdd(this, amount);
        if ((before & WRITERS) != 0) {
            STAMP.getAndBitwiseOr(this, CONTENDED);
        }
        return before;
    }

    private void markReadersStale() {
        try {
            readers.invalidate();
        } catch (Error outOfStackOrMemory) {
            leave(false);
            throw outOfStackOrMemory;
        }
    }

    /**
     * Waits until no writer is inside, but for no longer than {@link #PATIENCE}. An edit of a collection can run the
     * user's code for any time, and that code may be waiting for this reader.
     */
    private long awaitWriters() {
        long patience = editor == Thread.currentThread().getId() ? 0 : PATIENCE;
        long start = System.nanoTime();
        while (true) {
            long now = stamp;
            if (admitsReaders(now)) {
                return now;
            }
            long left = patience - (System.nanoTime() - start);
            if (left > 0) {
                Polling.until(() -> admitsReaders(stamp), left);
            } else {
                STAMP.compareAndSet(this, now, now | OVERTAKEN);
            }
        }
    }

    private static boolean admitsReaders(long stamp) {
        return (stamp & WRITERS) == 0 || (stamp & OVERTAKEN) != 0;
    }
}

package io.holdfast.field.internal;

import io.holdfast.internal.FeatureCallbacks.Permit;
import io.holdfast.internal.known.ClassFacts;
import io.holdfast.internal.known.Facts;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.state.BriefLease;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.Goals;
import io.holdfast.internal.state.State;
import io.holdfast.internal.state.States;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Lets the writers of one owner's {@link Monotonic} fields take turns. Settling ends a turn. */
final class Turn extends Cell implements Permit {
    // Construction's cell has 0, and a static field needs both.
    private static final int HASH = 1;

    private final Lock lock = new ReentrantLock();

    private Turn() {
        super(Turn.class, HASH);
    }

    /** Waits for this thread's turn. */
    static Permit take(Object owner) {
        Turn turn = States.find(owner, Turn.class, HASH) instanceof Turn known ? known : States.add(owner, new Turn());
        return turn.begin();
    }

    /**
     * The same for one write in woven code. Until two threads meet, an object gets by with a lease and needs no lock.
     * That is quick only where the weaver's facts are at hand.
     */
    static Permit takeBriefly(Object owner, @Nullable KnownClass caller) {
        if (caller != null && Goals.isVacant(owner)) {
            ClassFacts facts = ClassFacts.of(owner, caller);
            Brief brief = new Brief(owner);
            if (!facts.has(Facts.WRITES_MAY_BLOCK) && brief.take(owner, facts)) {
                return brief;
            }
        }
        return take(owner);
    }

    @Override
    public void settle(boolean written) {
        lock.unlock();
    }

    @SuppressWarnings("LockNotBeforeTry")
    private Permit begin() {
        lock.lock();
        return this;
    }

    private static final class Brief extends BriefLease {
        Brief(Object owner) {
            super(owner, Goals.isFinished(owner));
        }

        @Override
        protected boolean finishes() {
            return false;
        }

        @Override
        protected Permit standIn(State state) {
            return state.add(new Turn()).begin();
        }
    }
}

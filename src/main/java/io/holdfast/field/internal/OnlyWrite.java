package io.holdfast.field.internal;

import io.holdfast.internal.FeatureCallbacks.Permit;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.known.ClassFacts;
import io.holdfast.internal.known.Facts;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.state.BriefLease;
import io.holdfast.internal.state.State;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * The claim on the one {@link WriteOnce} field of an object that has no other goal. A successful write leaves nothing
 * behind.
 */
final class OnlyWrite extends BriefLease {
    /** The field has been written. */
    static final int WRITTEN = State.newGoal();

    private final JoinPoint.StaticPart write;

    private OnlyWrite(Object owner, JoinPoint.StaticPart write) {
        super(owner, false);
        this.write = write;
    }

    /**
     * Gives null if the object needs a {@link WriteClaim}, or has been written. The field must hold its default value.
     */
    static @Nullable OnlyWrite tryClaim(Object owner, JoinPoint.StaticPart write) {
        ClassFacts facts = ClassFacts.of(owner, KnownClass.at(write));
        if (!facts.has(Facts.SINGLE_GOAL) || facts.has(Facts.WRITES_MAY_BLOCK)) {
            return null;
        }
        OnlyWrite claim = new OnlyWrite(owner, write);
        return claim.take(owner, facts) ? claim : null;
    }

    @Override
    protected boolean finishes() {
        return true;
    }

    @Override
    protected Permit standIn(State state) {
        return WriteClaim.heldIn(
                state, WriteClaim.keyOf(JoinPoints.field(write).getDeclaringClass(), JoinPoints.simpleName(write)));
    }
}

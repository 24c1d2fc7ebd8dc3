package io.holdfast.freeze.internal;

import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.Immutable;
import io.holdfast.internal.callback.Aftermath;
import io.holdfast.internal.callback.HiddenInput;
import io.holdfast.internal.callback.StateChanges;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.known.ClassFacts;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.rule.Facts;
import io.holdfast.internal.state.EndStates;
import io.holdfast.internal.state.State;
import io.holdfast.internal.state.States;
import io.holdfast.internal.state.Subjects;
import java.io.ObjectInputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether one object is frozen.
 *
 * <p>An {@link Immutable} object that no constructor made, such as a clone or a deserialized copy, has no flags. It
 * refuses writes all the same, and is frozen in depth when something that it holds is first read.
 */
public final class FrozenState {
    /** The object refuses writes. */
    static final int FROZEN = State.newEndState();

    /**
     * The object and all that it reaches refuse writes. Another thread's freeze may skip an object with this flag, but
     * not one that is only {@link #FROZEN}.
     */
    static final int SEALED = State.newEndState();

    /** What an object shows between the first change that a freeze makes and the last. */
    static final State FREEZING = State.shared(FROZEN);

    /** The answer of {@link #isFrozen}, as an input of computed methods. */
    static final HiddenInput INPUT = new HiddenInput();

    private FrozenState() {}

    /** Does what {@link Freezable#freeze} says. */
    public static void freeze(Freezable object) {
        ClassFacts facts = KnownClass.factsOf(object.getClass());
        if (facts != null && facts.has(FreezeFacts.FLAT) && !facts.has(Facts.LOCKS | Facts.RESOLVES)) {
            sealAndTell(object, facts);
        } else {
            Freezer.freeze(object);
        }
    }

    /** Freezes an immutable object whose constructor is about to return. */
    public static void freezeConstructed(Object object) {
        freezeConstructed(object, null);
    }

    /**
     * The same, with no look-up for an object of the calling class. A {@linkplain FreezeFacts#FIXED fixed} object gets
     * no flag, because no code can write its fields any more.
     */
    public static void freezeConstructed(Object object, @Nullable KnownClass caller) {
        ClassFacts facts = ClassFacts.of(object, caller);
        if (!facts.has(FreezeFacts.FLAT)) {
            ConstructorFreeze.run(object);
        } else if (!facts.has(FreezeFacts.FIXED)) {
            sealAndTell(object, facts);
        }
    }

    /** Seals an object that is the only one of its freeze, and fires the events of the getters that have asked. */
    static void sealAndTell(Object object, ClassFacts facts) {
        if (StateChanges.areHeardOn(object)) {
            StateChanges.make(List.of(object), () -> seal(object, facts));
        } else if (seal(object, facts)) {
            Aftermath.run(null);
        }
    }

    /** Tells whether a computation has asked if the object is frozen, so that {@link Aftermath#run} is due. */
    static boolean seal(Object object, ClassFacts facts) {
        Object change = INPUT.beginChange(object);
        boolean asked;
        try {
            EndStates.finish(object, FROZEN | SEALED, facts);
        } finally {
            asked = INPUT.endChange(object, change);
        }
        return asked;
    }

    public static boolean isFrozen(Freezable object) {
        return EndStates.hasReached(object, SEALED) || isSubjectFrozen(object);
    }

    private static boolean isSubjectFrozen(Freezable object) {
        Object subject = Subjects.of(object);
        sealIfDue(subject);
        INPUT.read(subject);
        return States.has(subject, SEALED);
    }

    public static boolean refusesWrites(Object target) {
        return States.has(target, FROZEN)
                || (Construction.isWatched(target)
                        && !Construction.isInWovenConstructor(target)
                        && isFinishedImmutable(target));
    }

    /** Tells whether a freeze has been through an object of any class, or had no need to. */
    static boolean hasBeenFrozen(Object object) {
        return ClassFacts.of(object.getClass()).has(FreezeFacts.FIXED)
                || (ClassShape.isFreezable(object.getClass()) && States.has(object, FROZEN));
    }

    /**
     * Freezes an immutable object in depth if it is complete but not yet sealed, as a clone or a deserialized copy is.
     */
    public static void sealIfDue(Object target) {
        if (Construction.isWatched(target) && !States.has(target, SEALED) && isDue(target)) {
            Freezer.freezeBelatedly(target);
        }
    }

    /**
     * Tells whether the object is immutable and complete. The frozen flag proves the latter without a search of the
     * stack.
     */
    private static boolean isDue(Object target) {
        return States.has(target, FROZEN) ? isImmutable(target) : isFinishedImmutable(target);
    }

    private static boolean isFinishedImmutable(Object target) {
        return isImmutable(target) && !Construction.isUnderWay(target) && !isDeserializing();
    }

    private static boolean isImmutable(Object target) {
        return ClassFacts.of(target.getClass()).has(FreezeFacts.IMMUTABLE);
    }

    /** Deserialization stands in for the constructor: readObject may write, and collections may be half filled. */
    private static boolean isDeserializing() {
        return StackWalker.getInstance()
                .walk(frames ->
                        frames.anyMatch(frame -> frame.getClassName().equals(ObjectInputStream.class.getName())));
    }
}

package io.holdfast.freeze.internal;

import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import io.holdfast.freeze.Immutable;
import io.holdfast.freeze.LazyInit;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.state.State;
import io.holdfast.internal.state.States;
import java.io.ObjectInputStream;
import java.lang.reflect.Field;
import org.aspectj.lang.JoinPoint;

/**
 * Whether one object is frozen.
 *
 * <p>An {@link Immutable} object that no constructor made, such as a clone or a deserialized copy, has no flags. It
 * refuses writes all the same, and is frozen in depth when something that it holds is first read.
 */
public final class FrozenState {
    /** The object refuses writes. */
    static final int FROZEN = State.newFlag();

    /** So does all that it reaches. Another thread's freeze may rely on this flag, and not on the one above. */
    static final int SEALED = State.newFlag();

    private FrozenState() {}

    public static boolean isFrozen(Freezable object) {
        Object subject = States.subject(object);
        sealIfDue(subject);
        return States.has(subject, SEALED);
    }

    static FrozenException refusal(Object target, JoinPoint.StaticPart write) {
        return refusal(target, JoinPoints.name(write));
    }

    /** For a method that could fill the field, if that were {@link LazyInit}. */
    static FrozenException refusalInGetter(Object target, JoinPoint.StaticPart write) {
        Field field = JoinPoints.field(write);
        FieldInfo info = ClassShape.of(target.getClass()).infoOf(field);
        return info != null && LazyField.isDefault(info, info.held(target))
                ? new FrozenException(Names.of(field) + " cannot be written: the object is frozen. If this method fills"
                        + " the field on first use, mark the field or its class @LazyInit.")
                : refusal(target, write);
    }

    public static boolean refusesWrites(Object target) {
        return States.has(target, FROZEN) || (Construction.isWatched(target) && isFinishedImmutable(target));
    }

    public static void sealIfDue(Object target) {
        if (Construction.isWatched(target) && !States.has(target, SEALED) && isDue(target)) {
            Freezer.seal(target);
        }
    }

    static FrozenException refusal(Object target, String field) {
        return new FrozenException(
                ClassShape.of(target.getClass()).immutable
                        ? field + " cannot be written: the object is @Immutable and its construction is over. Construct"
                                + " a new one, or mark the field @Mutable."
                        : field + " cannot be written: the object is frozen. Write before freeze(), change a copy from"
                                + " Copies.thawed, or mark the field @Mutable.");
    }

    /** An object that a freeze has been through needs no look at the stack. */
    private static boolean isDue(Object target) {
        return States.has(target, FROZEN) ? ClassShape.of(target.getClass()).immutable : isFinishedImmutable(target);
    }

    private static boolean isFinishedImmutable(Object target) {
        return ClassShape.of(target.getClass()).immutable && !Construction.isUnderWay(target) && !isDeserializing();
    }

    /** Deserialization stands in for the constructor: readObject may write, and collections may be half filled. */
    private static boolean isDeserializing() {
        return StackWalker.getInstance()
                .walk(frames ->
                        frames.anyMatch(frame -> frame.getClassName().equals(ObjectInputStream.class.getName())));
    }
}

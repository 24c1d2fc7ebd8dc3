package io.holdfast.internal;

import io.holdfast.internal.state.State;
import java.lang.reflect.Field;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A feature's say in what other features do to an object.
 *
 * <p>Advice sees only the user's code. When Holdfast itself reads or writes by reflection, to restore, copy or freeze,
 * it asks {@link Callbacks}, so that no feature has to know another. A feature takes part by returning an
 * implementation from {@link io.holdfast.internal.rule.Rules#callbacks}. It is asked about every object whose class mentions the
 * feature, and about all that object's instance fields.
 */
public interface FeatureCallbacks {
    /** Runs a step that reads the object, and writes it if so said, as one of the object's own methods would run. */
    default <T extends @Nullable Object> T around(Object target, boolean writes, Supplier<T> step) {
        return step.get();
    }

    /** Tells whether what the object shows must never change again. */
    default boolean isFixed(Object target) {
        return false;
    }

    /** Judges a write that is about to be made, and throws what the woven write would throw. */
    default Permit permit(Object target, Field field, @Nullable Object value) {
        return Permit.GRANTED;
    }

    /** Carries over to a fresh copy the hidden state that is part of the original's value. */
    default void copied(State original, Object copy) {}

    /** Where this feature keeps the field's value, or null if that is in the field. */
    default @Nullable Slot slot(Field field) {
        return null;
    }

    /** A feature that can put one object in another's place. Objects without one are spared the question. */
    interface Resolver extends FeatureCallbacks {
        /** The object that a use of this one acts on. Throws if the object may not be used. */
        Object resolve(Object target);
    }

    /** The answer to {@link #permit}. Whoever asked must settle it, once, on the same thread. */
    interface Permit {
        Permit GRANTED = written -> {};

        /** The write is to be left out, without an exception. */
        Permit DROPPED = written -> {};

        void settle(boolean written);
    }

    /** The place of a field's value. It checks no rule. */
    interface Slot {
        @Nullable
        Object read(Object target);

        void write(Object target, @Nullable Object value);

        /** The place that this target uses now, for this target only, whichever it uses later. */
        Slot pinned(Object target);
    }
}

package io.holdfast.internal.callback;

import io.holdfast.internal.model.MethodModel;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A feature's say in what other features do to an object.
 *
 * <p>Advice sees only the user's code. When Holdfast itself reads or writes by reflection, to restore, copy or freeze,
 * it asks {@link Callbacks}, so that no feature has to know another. A feature takes part by returning an
 * implementation from {@link WithCallbacks#callbacks}. It is asked about every object whose class mentions the feature,
 * and about all that object's instance fields.
 */
public interface FeatureCallbacks {
    /** Runs a step that reads the object, and writes it if so said, as one of the object's own methods would run. */
    default <T extends @Nullable Object> T around(Object target, boolean writes, Supplier<T> step) {
        return step.get();
    }

    /** As {@link #around} for a step that writes, where there are too many objects to nest the steps. Settling ends it. */
    default Permit hold(Object target) {
        return Permit.GRANTED;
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
    default void copied(Object original, Object copy) {}

    /** Where this feature keeps the field's value, or null if that is in the field. */
    default @Nullable Slot slot(Field field) {
        return null;
    }

    /** A feature that can put one object in another's place. Objects without one are spared the question. */
    interface Resolver extends FeatureCallbacks {
        /** The object that a use of this one acts on. Throws if the object may not be used. */
        Object resolve(Object target);
    }

    /** A feature that must know of each use of some fields, and of each edit inside their collections. */
    interface Watcher extends FeatureCallbacks {
        /** Comes after the user's {@code clone()}, whose copy may still share the original's collections. */
        void cloned(Object original, Object copy);

        /** What this feature has derived from the field, or null if it derives nothing. */
        default @Nullable Dependents dependents(Field field) {
            return null;
        }

        /** Who reports the edits of the field's collection, or null if this feature does not. */
        default @Nullable EditReporter reporter(Field field) {
            return null;
        }

        /**
         * Starts to follow what a getter reads, or gives null if this feature cannot.
         *
         * @param outdated runs when a write may have changed the last result, after the write is complete
         */
        default @Nullable Subscription follow(Object target, MethodModel getter, Runnable outdated) {
            return null;
        }
    }

    /** The results that depend on one field. Each method that begins something throws if that is not allowed now. */
    interface Dependents {
        /** Comes before a read of the field or of its collection. */
        void read(Object owner);

        /** Comes before an assignment. Nothing but the assignment may run until {@link #endWrite}. */
        void beginWrite(Object owner, @Nullable Object value);

        void endWrite(Object owner);

        /** Comes before an edit of the collection. Tells whether it is worth finding out if the edit changes anything. */
        boolean beginEdit(Object owner, boolean mayBlock);

        void endEdit(Object owner, boolean changed);
    }

    /** Reports the user's edits of one field's collection. */
    interface EditReporter {
        /**
         * Makes the edit, and reports it.
         *
         * @param appended the element, or the key and the value, if the call is one such as {@code add(e)}: if it enlarges
         *     the collection, it has done nothing but add those. It is null for any other call.
         */
        @Nullable
        Object report(Object owner, @Nullable List<@Nullable Object> appended, Supplier<@Nullable Object> edit);

        /** Notes values that may become elements. It must be called before the edit, and again at its end. */
        void adopt(Object owner, Iterable<@Nullable Object> values);

        /** Notes that a lazy collection may have got its elements. */
        void loaded(Object owner);
    }

    /** The answer to {@link Watcher#follow}. It ends when nothing refers to it any more. */
    interface Subscription {
        /** Calls the getter by way of the argument, and from now on follows what that has read. */
        @Nullable
        Object read(Supplier<@Nullable Object> getter);

        void cancel();
    }

    /** The answer to {@link #permit}. Whoever asked must settle it, once, on the same thread. */
    interface Permit {
        Permit GRANTED = new Permit() {
            @Override
            public void settle(boolean written) {}
        };

        /** The write is to be left out, without an exception. */
        Permit DROPPED = new Permit() {
            @Override
            public void settle(boolean written) {}
        };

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

package io.holdfast.internal.collection;

import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.rule.Rules;

/** The rules of a feature that has a say in which collections are watched, and in what counts as a change. */
public interface WatchRules extends Rules {
    /**
     * Tells whether the feature follows the changes of objects, so that {@link Equality} must compare them by identity.
     */
    default boolean followsChanges() {
        return false;
    }

    /** Tells whether the field's value can change unseen and must not be copied, so that it cannot be watched. */
    default boolean forbidsWatching(FieldModel field) {
        return false;
    }
}

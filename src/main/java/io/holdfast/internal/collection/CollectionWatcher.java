package io.holdfast.internal.collection;

import io.holdfast.internal.callback.FeatureCallbacks;

/** The callbacks of a feature that watches collections. A clone gets collections of its own. */
public interface CollectionWatcher extends FeatureCallbacks.Watcher {
    @Override
    default void cloned(Object original, Object copy) {
        CollectionField.separate(original, copy);
    }
}

package io.holdfast.internal.callback;

import io.holdfast.internal.rule.Rules;

/** The rules of a feature that wants a say in what Holdfast itself does to an object at run time. */
public interface WithCallbacks extends Rules {
    FeatureCallbacks callbacks();
}

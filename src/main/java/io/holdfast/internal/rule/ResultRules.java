package io.holdfast.internal.rule;

import io.holdfast.internal.model.MethodModel;
import org.jspecify.annotations.Nullable;

/** The rules of a feature that answers later calls of a method with an earlier result. No other feature may do so too. */
public interface ResultRules extends Rules {
    /** Names the annotation, such as {@code @Lazy}, if the feature keeps this method's result. */
    @Nullable
    String keeperOfResult(MethodModel method);
}

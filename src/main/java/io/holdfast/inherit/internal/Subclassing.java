package io.holdfast.inherit.internal;

import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;

/** What the rules of this package have in common. */
final class Subclassing {
    private Subclassing() {}

    static boolean isOverridable(MethodModel method) {
        return method.isVirtual() && !method.isFinal();
    }

    static boolean isConcrete(TypeModel type) {
        return !type.isInterface() && !type.isAbstract();
    }
}

package io.holdfast.freeze.internal.copy;

import io.holdfast.freeze.internal.ClassShape;
import io.holdfast.freeze.internal.Instantiator;
import io.holdfast.internal.callback.DeepCopies;
import java.util.Collection;
import java.util.Map;
import java.util.function.Predicate;

/** The deep copy, as a service for other features. */
public final class ChangeableValues implements DeepCopies {
    public ChangeableValues() {}

    /** Tells whether the objects of a class of the JDK can change, and cannot be copied. */
    public static boolean areOutOfReach(Class<?> jdkType) {
        return !ClassShape.of(jdkType).value
                && !Collection.class.isAssignableFrom(jdkType)
                && !Map.class.isAssignableFrom(jdkType)
                && !Instantiator.copiesJdkValue(jdkType)
                && ClassShape.of(jdkType).fields.stream().anyMatch(info -> !info.isFinal() || !info.scalar);
    }

    @Override
    public Object copyIfChangeable(Object value, Predicate<Object> shared) {
        return Constants.neverChanges(value, shared) ? value : Copier.thawed(value, shared);
    }
}

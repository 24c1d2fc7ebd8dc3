package io.holdfast.internal.rule;

import io.holdfast.internal.message.Finding;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a feature demands of the types that use it. It sees only models, so the same code judges class files in the
 * checker and loaded classes at first use. It is asked about each type that mentions the feature, and their subtypes.
 */
public interface Rules {
    /** Reports the misuses that are this type's own. Supertypes get their own call. */
    void check(TypeModel type, Consumer<Finding> report);

    /**
     * Reports the misuses that a particular call is bound to run into. The checker asks; first use waits for the call.
     * A {@linkplain io.holdfast.internal.message.Rule#warning warning} may come from any method here, but costs first use nothing in this one.
     */
    default void foresee(TypeModel type, Consumer<Finding> report) {}

    /** Tells whether a guarantee depends on weaving this very type. The aspect must declare those {@code @Woven}. */
    boolean needsWeaving(TypeModel type);

    /** The {@link Facts} that this feature states of a class that is free of misuses. */
    default long facts(TypeModel type) {
        return 0;
    }

    /** The {@link Facts} that this feature states of a method. */
    default long facts(MethodModel method) {
        return 0;
    }

    /** The {@link Facts} that this feature states of a field. */
    default long facts(FieldModel field) {
        return 0;
    }

    /**
     * How many {@linkplain io.holdfast.internal.state.State#newEndState goals} this feature gives an object of the class.
     */
    default int endStates(TypeModel type) {
        return 0;
    }

    /** Tells whether a guarantee depends on weaving code in {@code writer} that assigns the field. */
    default boolean advisesWrite(FieldModel field, TypeModel writer) {
        return false;
    }

    /** Tells whether a guarantee depends on weaving code in {@code reader} that reads the field. */
    default boolean advisesRead(FieldModel field, TypeModel reader) {
        return false;
    }

    /**
     * Tells whether the feature's aspect may advise this use of another class's field. Advice anywhere else is left over
     * from an earlier version of that class.
     *
     * @param named the class through which the code uses the field
     */
    default boolean mayAdvise(FieldModel field, boolean write, TypeModel named) {
        return false;
    }

    /** What a woven type must show of the features that it inherits. */
    default List<ExpectedMark> expectedMarks(TypeModel type) {
        return List.of();
    }

    /** Tells whether around advice takes the place of this use of the field, which ajc cannot arrange everywhere. */
    default boolean advisesAround(FieldModel field, boolean write, TypeModel user) {
        return write ? advisesWrite(field, user) : advisesRead(field, user);
    }

    /** Names the feature, such as {@code @Once}, if a guarantee depends on advice at each call of the method. */
    default @Nullable String ruleOnCall(MethodModel method) {
        return null;
    }

    /** Tells whether a guarantee depends on weaving whatever implements this abstract method of an interface. */
    default boolean bindsImplementation(MethodModel method, TypeModel ofInterface) {
        return false;
    }
}

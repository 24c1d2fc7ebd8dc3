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
     * Reports what only the checker can say in time: warnings, and the misuses that a particular call is bound to run
     * into. At run time that call itself throws. A class's first use does not ask here, and so does not pay for it.
     */
    default void foresee(TypeModel type, Consumer<Finding> report) {}

    /**
     * Tells whether a guarantee depends on weaving this very type, so that it is refused if it is not woven. By default that
     * is so if it declares a field or a method that has advice. The aspect must see to it that such a type is {@code @Woven}.
     */
    default boolean needsWeaving(TypeModel type) {
        return type.fields().stream().anyMatch(field -> advisesWrite(field, type) || advisesRead(field, type))
                || type.methods().stream().anyMatch(method -> ruleOnCall(method) != null);
    }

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

    /** How many end states, such as being frozen, this feature gives an object of the class. */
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
     * from an earlier version of that class. Override this if the pointcut matches more than the rule needs.
     *
     * @param named the class through which the code uses the field
     */
    default boolean mayAdvise(FieldModel field, boolean write, TypeModel named) {
        return write ? advisesWrite(field, named) : advisesRead(field, named);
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

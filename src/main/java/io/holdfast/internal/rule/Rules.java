package io.holdfast.internal.rule;

import io.holdfast.internal.FeatureCallbacks;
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
     * A {@linkplain Rule#warning warning} may come from any method here, but costs first use nothing in this one.
     */
    default void foresee(TypeModel type, Consumer<Finding> report) {}

    /** Tells whether a guarantee depends on weaving this very type. The aspect must declare those {@code @Woven}. */
    boolean needsWeaving(TypeModel type);

    /** The feature's say in what Holdfast does to an object at run time, or null if it wants none. */
    default @Nullable FeatureCallbacks callbacks() {
        return null;
    }

    /** The {@link Facts} that this feature states of a class that is free of misuses. */
    default int facts(TypeModel type) {
        return 0;
    }

    /** The {@link Facts} that this feature states of a method. */
    default int facts(MethodModel method) {
        return 0;
    }

    /** The {@link Facts} that this feature states of a field. */
    default int facts(FieldModel field) {
        return 0;
    }

    /**
     * How many {@linkplain io.holdfast.internal.state.State#newGoal goals} this feature gives an object of the class.
     */
    default int goals(TypeModel type) {
        return 0;
    }

    /** Tells whether the feature follows the changes of objects, so that an equal object cannot stand for one of them. */
    default boolean followsChanges() {
        return false;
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
    default List<Receipt> receipts(TypeModel type) {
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

    /** Tells whether the field's value is in a store or is one, so that it can change unseen and must not be copied. */
    default boolean isBackedByStore(FieldModel field) {
        return false;
    }

    /** Names the feature, such as {@code @Lazy}, if it answers later calls of the method with an earlier result. */
    default @Nullable String keeperOfResult(MethodModel method) {
        return null;
    }

    /** Tells whether a guarantee depends on weaving whatever implements this abstract method of an interface. */
    default boolean bindsImplementation(MethodModel method, TypeModel ofInterface) {
        return false;
    }

    /**
     * Reports what is wrong with one read or write of a field whose class mentions the feature. Only the checker sees
     * instructions, so only it asks, and it puts each finding at the instruction's line.
     */
    default void checkAccess(FieldModel field, boolean write, Code holder, Consumer<Finding> report) {}
}

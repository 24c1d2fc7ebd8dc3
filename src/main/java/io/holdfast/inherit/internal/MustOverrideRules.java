package io.holdfast.inherit.internal;

import io.holdfast.inherit.MustOverride;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.Inheritance;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.Rules;
import java.util.List;
import java.util.function.Consumer;

public final class MustOverrideRules implements Rules {
    static final Rule MISSING = new Rule(
            "must-override",
            "%s does not override %s, which is @MustOverride. Declare the override in this very class, or make the"
                    + " class abstract.");

    static final Rule NOT_OVERRIDABLE = new Rule(
            "must-override-not-overridable",
            "%s is static, private or final, so no subclass can obey @MustOverride. Remove the modifier or the"
                    + " annotation.");

    @Override
    public void check(TypeModel type, Consumer<Finding> report) {
        List<MethodModel> annotated = Inheritance.annotated(type, MustOverride.class);
        for (MethodModel method : annotated) {
            if (method.owner() == type) {
                if (!Subclassing.isOverridable(method)) {
                    report.accept(NOT_OVERRIDABLE.at(method));
                }
            } else if (Subclassing.isConcrete(type)
                    && Subclassing.isOverridable(method)
                    && canOverride(type, method)
                    && !anyOverrides(type.methods(), method)
                    // Where an override repeats the annotation, one finding is enough.
                    && !anyOverrides(annotated, method)) {
                report.accept(MISSING.at(type, method));
            }
        }
    }

    @Override
    public boolean needsWeaving(TypeModel type) {
        // A constructor of the topmost class runs for an object of any subclass, woven or not.
        TypeModel superclass = type.superclass();
        return !type.isInterface() && hasRule(type) && (superclass == null || !hasRule(superclass));
    }

    /** A package-private method can be overridden from another package only through an override that is visible there. */
    private static boolean canOverride(TypeModel type, MethodModel method) {
        return method.isVisibleTo(type) || type.implementationOf(method).isVisibleTo(type);
    }

    private static boolean hasRule(TypeModel type) {
        return Inheritance.annotated(type, MustOverride.class).stream().anyMatch(Subclassing::isOverridable);
    }

    private static boolean anyOverrides(List<MethodModel> methods, MethodModel overridden) {
        return methods.stream().anyMatch(method -> method.overridden().contains(overridden));
    }
}

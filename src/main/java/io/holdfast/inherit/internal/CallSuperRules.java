package io.holdfast.inherit.internal;

import io.holdfast.inherit.CallSuper;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.Inheritance;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.ExpectedMark;
import io.holdfast.internal.rule.Facts;
import io.holdfast.internal.rule.Feature;
import io.holdfast.internal.rule.Rules;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.function.Consumer;

public final class CallSuperRules implements Rules {
    /** The mark of each type that was woven with {@link CallSuper} in its hierarchy. */
    @Retention(RetentionPolicy.RUNTIME)
    @Feature(CallSuperRules.class)
    public @interface Hierarchy {}

    static final Rule NOT_OVERRIDABLE = new Rule(
            "call-super-not-overridable",
            "%s is static, private or final, so @CallSuper has no override to bind. Remove the modifier or the"
                    + " annotation.");

    static final Rule ABSTRACT = new Rule(
            "call-super-abstract",
            "%s is abstract, so no override can call it as @CallSuper demands. Give it a body, or remove the"
                    + " annotation.");

    static final Rule NATIVE = new Rule(
            "call-super-native",
            "%s is native, so its part in a @CallSuper chain cannot be seen. Give it a Java body that calls a private"
                    + " native method.");

    static final Rule AUTO_RESULT = new Rule(
            "call-super-auto-result",
            "%s returns a value, which a call made by @CallSuper(auto = true) would lose. Make it void, or remove"
                    + " auto = true.");

    static final Rule INHERITED = new Rule(
            "call-super-inherited",
            "%s inherits %s, which replaces the @CallSuper method %s and cannot call it. Override the method here, and"
                    + " call both.");

    /** Tells whether a method has the annotation or overrides one that has. */
    static boolean isRuled(MethodModel method) {
        return method.inherited(CallSuper.class) != null;
    }

    /** Tells whether Holdfast calls this method itself when an override does not, as {@code auto = true} asks. */
    static boolean isAuto(MethodModel superMethod) {
        AnnotationModel nearest = superMethod.inherited(CallSuper.class);
        return nearest != null && nearest.flag("auto");
    }

    /** The methods that an override must call. There can be several, since default methods are inherited side by side. */
    public static List<MethodModel> requiredSuperCalls(MethodModel override) {
        return override.superMethods().stream()
                .filter(method -> !method.isAbstract()
                        && isRuled(method)
                        && Inheritance.supertypeThatRuns(method, override.owner()) != null)
                .toList();
    }

    @Override
    public void check(TypeModel type, Consumer<Finding> report) {
        for (MethodModel method : type.methods()) {
            if (method.has(CallSuper.class)) {
                checkAnnotated(method, report);
            }
            if (!method.hasBody() && !method.isAbstract() && isRuled(method)) {
                report.accept(NATIVE.at(method));
            }
        }
        for (MethodModel method : Inheritance.annotated(type, CallSuper.class)) {
            MethodModel unaware = Inheritance.unawareImplementation(type, method);
            if (unaware != null) {
                report.accept(INHERITED.at(type, unaware, method));
            }
        }
    }

    @Override
    public long facts(MethodModel method) {
        if (!isRuled(method)) {
            return 0;
        }
        boolean mustCall = !requiredSuperCalls(method).isEmpty();
        return CallSuperFacts.CHAIN_LINK | Facts.of(CallSuperFacts.MUST_CALL_SUPER, mustCall);
    }

    @Override
    public List<ExpectedMark> expectedMarks(TypeModel type) {
        return List.of(ExpectedMark.requiredIf(needsWeaving(type), Hierarchy.class, "@CallSuper"));
    }

    @Override
    public boolean needsWeaving(TypeModel type) {
        return type.methods().stream().anyMatch(method -> method.isVirtual() && method.hasBody() && isRuled(method));
    }

    private static void checkAnnotated(MethodModel method, Consumer<Finding> report) {
        if (!Subclassing.isOverridable(method)) {
            report.accept(NOT_OVERRIDABLE.at(method));
        }
        if (method.isAbstract()) {
            report.accept(ABSTRACT.at(method));
        }
        if (isAuto(method) && !method.isVoid()) {
            report.accept(AUTO_RESULT.at(method));
        }
    }
}

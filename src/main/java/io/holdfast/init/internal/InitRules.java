package io.holdfast.init.internal;

import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;
import io.holdfast.internal.hidden.Stateful;
import io.holdfast.internal.hidden.WovenWithState;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.Inheritance;
import io.holdfast.internal.model.Listing;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.ExpectedMark;
import io.holdfast.internal.rule.Facts;
import io.holdfast.internal.rule.Feature;
import io.holdfast.internal.rule.InheritedMembers;
import io.holdfast.internal.rule.KotlinRules;
import io.holdfast.internal.rule.Rules;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

public final class InitRules implements Rules {
    /** The mark of each type that was woven with {@link Initializer} in its hierarchy. */
    @Retention(RetentionPolicy.RUNTIME)
    @Feature(InitRules.class)
    public @interface Hierarchy {}

    static final Rule NO_INITIALIZER = new Rule(
            "init-no-initializer",
            "%s is @RequiresInit, but no @Initializer can ever open it. Mark one in this type or a supertype: a static"
                    + " method for a static method, and an instance method otherwise.");

    static final Rule CONFLICT = new Rule(
            "init-conflict",
            "%s is both @Initializer and @RequiresInit, so it would wait for itself. Remove one of the two.");

    static final Rule NATIVE = new Rule(
            "init-native",
            "%s is native, so no initialization rule can run around it. Give it a Java body that calls a private"
                    + " native method.");

    static final Rule INHERITED = new Rule(
            "init-inherited",
            "%s inherits %s from a class that knows nothing of %s, so @%s would not hold there. Override the method"
                    + " here.");

    static final Rule NOTHING_TO_ASK = new Rule(
            "init-nothing-to-ask",
            "%s has no %s @Initializer, so Initialization.isDone has no answer. Pass the object to ask about instance"
                    + " initializers, and the class to ask about static ones.");

    static final Rule SKIPS_INHERITED = Rule.warning(
            "init-skips-inherited",
            "%s is under @RequiresInit, but inherits %s from a type that is not, so that runs before initialization too."
                    + " Override each such method and call super, or move @RequiresInit and the @Initializer up.");

    // By signature, because a method that an interface redeclares overrides nothing.
    private static final Set<String> OBJECT_METHODS =
            Set.of("toString()", "hashCode()", "equals(Object)", "clone()", "finalize()");

    static boolean isInitializer(MethodModel method) {
        return method.inherited(Initializer.class) != null;
    }

    static boolean requiresInit(MethodModel method) {
        return !isInitializer(method)
                && (method.inherited(RequiresInit.class) != null || isCoveredBy(method.owner(), method));
    }

    /** The initializers of a type's objects, or the static ones of the nearest class that has any. */
    static List<MethodModel> initializers(TypeModel type, boolean ofClass) {
        List<MethodModel> all = Inheritance.annotated(type, Initializer.class).stream()
                .filter(method -> method.isStatic() == ofClass)
                // The static methods of an interface are not inherited.
                .filter(method ->
                        !ofClass || method.owner() == type || !method.owner().isInterface())
                .toList();
        return all.stream()
                .filter(method -> !ofClass || method.owner() == all.get(0).owner())
                .filter(method ->
                        all.stream().noneMatch(other -> other.overridden().contains(method)))
                .toList();
    }

    @Override
    public void check(TypeModel type, Consumer<Finding> report) {
        if (type.has(RequiresInit.class) && initializers(type, false).isEmpty()) {
            report.accept(NO_INITIALIZER.at(type));
        }
        for (MethodModel method : type.methods()) {
            if (method.has(RequiresInit.class)
                    && initializers(type, method.isStatic()).isEmpty()) {
                report.accept(NO_INITIALIZER.at(method));
            }
            if (isInitializer(method) && method.inherited(RequiresInit.class) != null) {
                report.accept(CONFLICT.at(method));
            }
            if (!method.hasBody() && !method.isAbstract() && isRuled(method)) {
                report.accept(NATIVE.at(method));
            }
        }
        checkInherited(type, report);
    }

    @Override
    public void foresee(TypeModel type, Consumer<Finding> report) {
        // @RequiresInit holds, because what was initialized before a suspension still is after it.
        KotlinRules.checkSuspend(
                type, InitRules::isInitializer, "@Initializer counts the first suspension as success", report);
        if (!type.isInterface() && isCovered(type)) {
            TypeModel superclass = type.superclass();
            boolean isFirst = superclass == null || !isCovered(superclass);
            List<MethodModel> skipped = InheritedMembers.methods(type)
                    .filter(InheritedMembers::hasRemedy)
                    .filter(method -> isFirst || InheritedMembers.isNewIn(type, method))
                    .filter(method -> isCoveredBy(type, method) && !isRuled(method))
                    .toList();
            if (!skipped.isEmpty()) {
                report.accept(SKIPS_INHERITED.at(type, Listing.of(skipped)));
            }
        }
    }

    @Override
    public @Nullable String ruleOnCall(MethodModel method) {
        return isInitializer(method) ? "@Initializer" : requiresInit(method) ? "@RequiresInit" : null;
    }

    @Override
    public long facts(TypeModel type) {
        return Facts.of(
                InitFacts.INITIALIZERS_ANNOTATED,
                type.hierarchy().stream()
                        .flatMap(ancestor -> ancestor.methods().stream())
                        .allMatch(method -> method.has(Initializer.class) || !isInitializer(method)));
    }

    @Override
    public long facts(MethodModel method) {
        AnnotationModel initializer = method.inherited(Initializer.class);
        return initializer == null
                ? Facts.of(InitFacts.REQUIRES_INIT, requiresInit(method))
                : InitFacts.INITIALIZER | Facts.of(InitFacts.REPEATABLE, initializer.flag("repeatable"));
    }

    @Override
    public int endStates(TypeModel type) {
        return initializers(type, false).isEmpty() ? 0 : 1;
    }

    @Override
    public List<ExpectedMark> expectedMarks(TypeModel type) {
        boolean needsState = !type.isInterface()
                && !type.isA(Enum.class)
                && !initializers(type, false).isEmpty();
        String rule = "an @Initializer";
        return List.of(
                ExpectedMark.requiredIf(needsWeaving(type), Hierarchy.class, rule),
                new ExpectedMark(WovenWithState.class, rule, false, !needsState || type.isA(Stateful.class)));
    }

    @Override
    public boolean needsWeaving(TypeModel type) {
        // The first class with an initializer holds the state. Without an initializer there is only a misuse.
        TypeModel superclass = type.superclass();
        boolean holdsState = !type.isInterface()
                && !initializers(type, false).isEmpty()
                && (superclass == null || initializers(superclass, false).isEmpty());
        return holdsState
                || (!Inheritance.annotated(type, Initializer.class).isEmpty()
                        && type.methods().stream().anyMatch(method -> method.hasBody() && isRuled(method)));
    }

    @Override
    public boolean bindsImplementation(MethodModel method, TypeModel ofInterface) {
        return isRuled(method) || isCoveredBy(ofInterface, method);
    }

    private static void checkInherited(TypeModel type, Consumer<Finding> report) {
        for (TypeModel ancestor : type.hierarchy()) {
            for (MethodModel method : ancestor.isInterface() ? ancestor.methods() : List.<MethodModel>of()) {
                MethodModel unaware = isRuled(method) ? Inheritance.unawareImplementation(type, method) : null;
                if (unaware != null && !(isInitializer(method) ? isInitializer(unaware) : requiresInit(unaware))) {
                    Class<? extends Annotation> rule = isInitializer(method) ? Initializer.class : RequiresInit.class;
                    report.accept(INHERITED.at(type, unaware, method, rule.getSimpleName()));
                }
            }
        }
    }

    private static boolean isRuled(MethodModel method) {
        return isInitializer(method) || requiresInit(method);
    }

    private static boolean isCoveredBy(TypeModel type, MethodModel method) {
        return method.isVirtual()
                && isCovered(type)
                && !OBJECT_METHODS.contains(method.name() + Names.parameters(method.parameterTypes()));
    }

    private static boolean isCovered(TypeModel type) {
        return type.hierarchy().stream().anyMatch(ancestor -> ancestor.has(RequiresInit.class));
    }
}

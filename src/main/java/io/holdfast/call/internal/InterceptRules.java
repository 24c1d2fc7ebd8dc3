package io.holdfast.call.internal;

import io.holdfast.MisuseException;
import io.holdfast.call.Intercept;
import io.holdfast.call.SuppliedInterceptor;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.Listing;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.ExpectedMark;
import io.holdfast.internal.rule.InheritedMembers;
import io.holdfast.internal.rule.KotlinRules;
import io.holdfast.internal.rule.Rules;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

public final class InterceptRules implements Rules {
    /** The mark of a type in which every method that is not private has advice, because of an annotation on a type. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface WovenAsIntercepted {}

    static final Rule EMPTY = new Rule(
            "intercept-empty",
            "%s has an @Intercept that lists no interceptor, which would not switch off inherited ones either. List"
                    + " one, or remove the annotation.");

    static final Rule DUPLICATE = new Rule(
            "intercept-duplicate", "%s lists the interceptor %s twice, but it runs once per call. List it once.");

    static final Rule CONSTRUCTOR = new Rule(
            "intercept-constructor",
            "%s lists the interceptor %s, which %s. Use a concrete class, static if it is nested, with a constructor"
                    + " without parameters. Or let it implement SuppliedInterceptor, and pass one to Interceptor.supply.");

    static final Rule NOT_SUPPLIED = new Rule(
            "intercept-not-supplied",
            "%s has the interceptor %s, a SuppliedInterceptor of which no instance is supplied now. Call"
                    + " Interceptor.supply(%2$s.class, instance) first, and close its result only after the last call.");

    static final Rule NATIVE = new Rule(
            "intercept-native",
            "%s is native, so no interceptor can run around it. Call it, as a private method, from a plain method that"
                    + " is intercepted.");

    static final Rule NO_METHODS = new Rule(
            "intercept-no-methods",
            "%s is an interface, where @Intercept covers only the methods that it declares, and it declares none."
                    + " Declare them there, or put @Intercept on the implementing classes.");

    static final Rule LAMBDA = new Rule(
            "intercept-lambda",
            "%s has one abstract method, %s, and no interceptor can run around a lambda that implements it. Move"
                    + " @Intercept to the implementing classes, or to a default method that calls this one.");

    static final Rule INHERITED = new Rule(
            "intercept-inherited",
            "%s implements the intercepted %s by inheriting %s, where its interceptors would not run. Override that"
                    + " method, and call super.");

    static final Rule WRONG_ARGUMENTS = new Rule(
            "intercept-wrong-arguments",
            "%s cannot take %s, which %s passed to proceed. Pass one value for each parameter, of that parameter's"
                    + " type.");

    static final Rule WRONG_RESULT = new Rule(
            "intercept-wrong-result",
            "%s returns %s, but %s gave it %s. Return what proceed gave, or another value of that type.");

    static final Rule SKIPS_INHERITED = Rule.warning(
            "intercept-skips-inherited",
            "%s has interceptors for the whole class, but inherits %s from a type that lacks them, so they do not run"
                    + " there. Override each such method and call super, or put the annotation on that type.");

    static final Rule ON_PARAMETER = Rule.warning(
            "intercept-on-parameter",
            "%s has @%s on a parameter, where the @Intercept that it carries starts no interceptor. Put the annotation"
                    + " on the method or on the class.");

    // Every object has these, so an interface that repeats them is still one that a lambda can implement.
    private static final Set<String> OF_EVERY_OBJECT = Set.of("toString[]", "hashCode[]", "equals[java.lang.Object]");

    @Override
    public void check(TypeModel type, Consumer<Finding> report) {
        checkList(type, type, report);
        if (type.isAnnotation()) {
            OwnAnnotations.checkDeclaration(type, report);
            MetaRules.checkAnnotationType(type, report);
            return;
        }
        OwnAnnotations.checkUses(type, report);
        for (MethodModel method : type.methods()) {
            checkList(method, type, report);
            if (!method.hasBody() && !method.isAbstract() && InterceptCoverage.isIntercepted(method)) {
                report.accept(NATIVE.at(method));
            }
        }
        if (type.isInterface()) {
            if (InterceptCoverage.asksForInterceptors(type)
                    && type.methods().stream().allMatch(Element::isPrivate)) {
                report.accept(NO_METHODS.at(type));
            }
            checkLambdas(type, report);
        } else if (!type.isAbstract()) {
            checkInherited(type, report);
        }
        MetaRules.check(type, report);
    }

    @Override
    public void foresee(TypeModel type, Consumer<Finding> report) {
        KotlinRules.checkSuspend(
                type,
                InterceptCoverage::isIntercepted,
                "an interceptor takes a suspension for the result, and may run again without the arguments",
                report);
        if (!type.isInterface()) {
            checkSkipped(type, report);
        }
    }

    @Override
    public @Nullable String ruleOnCall(MethodModel method) {
        return InterceptCoverage.isIntercepted(method) ? "@Intercept" : null;
    }

    /** A method with an annotation of its own is advised without any mark, if it is private or static. */
    @Override
    public List<ExpectedMark> expectedMarks(TypeModel type) {
        List<MethodModel> covered =
                type.methods().stream().filter(InterceptRules::needsAdvice).toList();
        boolean virtual = covered.stream().anyMatch(MethodModel::isVirtual);
        boolean byType = covered.stream()
                .anyMatch(method -> !method.isVirtual() && !InterceptCoverage.asksForInterceptors(method));
        return List.of(
                ExpectedMark.requiredIf(
                        virtual && !type.has(WovenAsIntercepted.class), MayBeIntercepted.class, "@Intercept"),
                ExpectedMark.requiredIf(byType, WovenAsIntercepted.class, "@Intercept"));
    }

    /** Tells whether interceptors run around the body of this method. */
    public static boolean needsAdvice(MethodModel method) {
        return method.hasBody() && InterceptCoverage.isIntercepted(method);
    }

    @Override
    public boolean needsWeaving(TypeModel type) {
        return type.methods().stream().anyMatch(InterceptRules::needsAdvice);
    }

    /** Judges the annotations on a method's parameters, which only the checker reads. */
    public static void checkParameters(
            MethodModel method, List<AnnotationModel> annotations, Consumer<Finding> report) {
        // An interceptor that runs anyway may well look for its annotation on the parameters.
        Set<String> running = method.name().equals(MethodModel.CONSTRUCTOR)
                ? Set.of()
                : InterceptCoverage.interceptorsOf(InterceptCoverage.sources(method));
        annotations.stream()
                .flatMap(annotation -> OwnAnnotations.behind(annotation, method).stream())
                .filter(annotation -> !running.containsAll(InterceptCoverage.listedOn(annotation)))
                .limit(1)
                .forEach(annotation -> report.accept(ON_PARAMETER.at(method, annotation)));
    }

    /**
     * Judges the interceptors that an element lists. The weaver has vouched for the element, but they may have changed
     * since.
     */
    static void requireUsable(Element list) {
        checkList(list, list.home(), finding -> {
            throw new MisuseException(finding.message());
        });
    }

    private static void checkList(Element element, TypeModel type, Consumer<Finding> report) {
        List<String> names = InterceptCoverage.listedOn(element);
        if (names.isEmpty() && element.has(Intercept.class)) {
            report.accept(EMPTY.at(element));
        }
        for (String name : new LinkedHashSet<>(names)) {
            if (Collections.frequency(names, name) > 1) {
                report.accept(DUPLICATE.at(element, Names.type(name)));
            }
            TypeModel interceptor = type.resolve(name);
            if (interceptor != null && !interceptor.isA(SuppliedInterceptor.class)) {
                checkConstructor(element, interceptor, report);
            }
        }
    }

    private static void checkConstructor(Element user, TypeModel interceptor, Consumer<Finding> report) {
        List<MethodModel> constructors = interceptor.constructors();
        if (interceptor.isA(Enum.class)) {
            report.accept(CONSTRUCTOR.at(user, interceptor, "is an enum"));
        } else if (interceptor.isAbstract()) {
            report.accept(CONSTRUCTOR.at(user, interceptor, "is abstract"));
        } else if (constructors.stream().noneMatch(any -> any.parameterTypes().isEmpty())) {
            List<String> present =
                    constructors.stream().map(Object::toString).sorted().toList();
            report.accept(CONSTRUCTOR.at(user, interceptor, "has only " + NameSuggestions.listed(present)));
        }
    }

    private static void checkLambdas(TypeModel type, Consumer<Finding> report) {
        List<MethodModel> open = type.hierarchy().stream()
                .filter(TypeModel::isInterface)
                .flatMap(ancestor -> ancestor.methods().stream())
                .filter(method -> method.isAbstract() && !OF_EVERY_OBJECT.contains(signature(method)))
                .filter(method -> type.implementationOf(method) == method)
                .toList();
        if (open.stream().map(InterceptRules::signature).distinct().count() == 1
                && open.stream().anyMatch(InterceptCoverage::isIntercepted)) {
            report.accept(LAMBDA.at(type, open.get(0)));
        }
    }

    private static void checkInherited(TypeModel type, Consumer<Finding> report) {
        TypeModel parent = type.superclass();
        for (TypeModel ancestor : type.hierarchy()) {
            boolean judgedAtParent = parent != null && !parent.isAbstract() && parent.isA(ancestor.name());
            if (!ancestor.isInterface() || ancestor.isPlatform() || judgedAtParent) {
                continue;
            }
            for (MethodModel method : ancestor.methods()) {
                if (method.isVirtual() && InterceptCoverage.isIntercepted(method)) {
                    MethodModel implementation = type.implementationOf(method);
                    if (!InterceptCoverage.sources(implementation).containsAll(InterceptCoverage.sources(method))) {
                        report.accept(INHERITED.at(type, method, implementation));
                    }
                }
            }
        }
    }

    /** The class that brings an annotation and an inherited method together is the one to be told. */
    private static void checkSkipped(TypeModel type, Consumer<Finding> report) {
        Set<String> own = InterceptCoverage.interceptorsOf(List.of(type));
        Set<String> all = InterceptCoverage.interceptorsOf(type.hierarchy().stream()
                .filter(ancestor -> !ancestor.isInterface())
                .toList());
        if (all.isEmpty()) {
            return;
        }
        List<MethodModel> skipped = InheritedMembers.methods(type)
                .filter(InheritedMembers::hasRemedy)
                .filter(method -> !InterceptCoverage.interceptorsOf(InterceptCoverage.sources(method))
                        .containsAll(InheritedMembers.isNewIn(type, method) ? all : own))
                .toList();
        if (!skipped.isEmpty()) {
            report.accept(SKIPS_INHERITED.at(type, Listing.of(skipped)));
        }
    }

    private static String signature(MethodModel method) {
        return method.name() + method.parameterTypes();
    }
}

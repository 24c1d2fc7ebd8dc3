package io.holdfast.inherit.internal;

import io.holdfast.inherit.RequiresConstructor;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.Rules;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

public final class RequiresConstructorRules implements Rules {
    private static final String MAKE_ABSTRACT = "make the class abstract";

    static final Rule MISSING = new Rule(
            "requires-constructor",
            "%s has no non-private constructor with the parameters %s, which @RequiresConstructor on %s asks for."
                    + " Declare one, in a class that is top-level or static, or %s.");

    static final Rule FINAL = new Rule(
            "requires-constructor-final",
            "%s is final, so @RequiresConstructor has no subclass to bind. Put it on a supertype, or remove it.");

    static final Rule ON_ANNOTATION = new Rule(
            "requires-constructor-on-annotation",
            "%s is an annotation type, which passes @RequiresConstructor on to nothing. Put it on a supertype of the"
                    + " classes that it should bind.");

    static final Rule MISPLACED = new Rule(
            "requires-constructor-misplaced",
            "%s is private or lists types in its @RequiresConstructor, which on a constructor offers that constructor's"
                    + " own parameters to subclasses. Remove private and the list, or put the annotation on the class.");

    @Override
    public void check(TypeModel type, Consumer<Finding> report) {
        if (type.isFinal() && asksForAny(type)) {
            report.accept(FINAL.at(type));
        }
        if (type.isAnnotation() && !required(type).isEmpty()) {
            report.accept(ON_ANNOTATION.at(type));
        }
        type.constructors().stream()
                .filter(constructor -> constructor.has(RequiresConstructor.class) && !isTemplate(constructor))
                .forEach(constructor -> report.accept(MISPLACED.at(constructor)));
        if (!Subclassing.isConcrete(type)) {
            return;
        }
        Set<List<String>> settled = new HashSet<>();
        for (MethodModel constructor : type.constructors()) {
            if (!constructor.isPrivate()) {
                settled.add(constructor.parameterTypes());
            }
        }
        for (TypeModel ancestor : type.hierarchy()) {
            for (List<String> parameters : required(ancestor)) {
                if (ancestor != type && settled.add(parameters)) {
                    report.accept(MISSING.at(
                            type, Names.parameters(parameters), ancestor, otherRemedy(type, ancestor, parameters)));
                }
            }
            for (MethodModel constructor : ancestor.constructors()) {
                if (ancestor != type && isTemplate(constructor)) {
                    List<String> parameters = type.boundParameters(constructor);
                    if (settled.add(parameters)) {
                        report.accept(MISSING.at(type, Names.parameters(parameters), constructor, MAKE_ABSTRACT));
                    }
                }
            }
        }
    }

    @Override
    public boolean needsWeaving(TypeModel type) {
        // A constructor of the annotated class runs for an object of any subclass, woven or not.
        return !type.isInterface() && asksForAny(type);
    }

    /**
     * The second remedy for the message. If the listed types are the erasure of a constructor such as {@code Base(T)},
     * the annotation belongs on that constructor, where it follows what each subclass binds {@code T} to.
     */
    private static String otherRemedy(TypeModel type, TypeModel ancestor, List<String> parameters) {
        return ancestor.constructors().stream()
                .filter(constructor ->
                        !constructor.isPrivate() && constructor.parameterTypes().equals(parameters))
                .filter(constructor -> !type.boundParameters(constructor).equals(parameters))
                .map(constructor -> "move the annotation, without its list, to " + constructor
                        + ", where it asks for the types that each subclass binds")
                .findFirst()
                .orElse(MAKE_ABSTRACT);
    }

    private static boolean asksForAny(TypeModel type) {
        return !required(type).isEmpty() || type.constructors().stream().anyMatch(RequiresConstructorRules::isTemplate);
    }

    /** Tells whether subclasses must repeat this constructor's parameters. */
    private static boolean isTemplate(MethodModel constructor) {
        AnnotationModel annotation = constructor.annotation(RequiresConstructor.class);
        return annotation != null
                && !constructor.isPrivate()
                && annotation.list("value", String.class).isEmpty();
    }

    /** The parameter lists that this very type asks for. */
    private static List<List<String>> required(TypeModel type) {
        return Stream.concat(
                        Stream.ofNullable(type.annotation(RequiresConstructor.class)),
                        Stream.ofNullable(type.annotation(RequiresConstructor.List.class))
                                .flatMap(repeated -> repeated.list("value", AnnotationModel.class).stream()))
                .map(annotation -> annotation.list("value", String.class))
                .toList();
    }
}

package io.holdfast.forward.internal;

import io.holdfast.forward.Forwardable;
import io.holdfast.internal.WeavingFormat;
import io.holdfast.internal.Woven;
import io.holdfast.internal.callback.FeatureCallbacks;
import io.holdfast.internal.callback.WithCallbacks;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.Listing;
import io.holdfast.internal.model.MetaAnnotations;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.CoreRules;
import io.holdfast.internal.rule.ExpectedMark;
import io.holdfast.internal.rule.Facts;
import io.holdfast.internal.rule.Feature;
import io.holdfast.internal.rule.Features;
import io.holdfast.internal.rule.Rules;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

public final class ForwardRules implements Rules, WithCallbacks {
    /** The mark of a type that was woven with {@link Forwardable} in its hierarchy. */
    @Retention(RetentionPolicy.RUNTIME)
    @Feature(ForwardRules.class)
    public @interface WovenAsForwardable {}

    static final Rule ENUM = new Rule(
            "forward-enum",
            "%s is an enum, and switch, name() and ordinal() could not follow a forward. Implement Forwardable with a"
                    + " class.");

    static final Rule INHERITED = new Rule(
            "forward-inherited",
            "%s is Forwardable, but inherits %s from a supertype that is not, where a forward would not be followed."
                    + " Implement Forwardable in that supertype, or hold it in a field instead of extending it.");

    static final Rule NATIVE = new Rule(
            "forward-native",
            "%s is native, so it would run on the forwarded object. Make it private, and call it from a plain method.");

    static final Rule OTHER_CLASS = new Rule(
            "forward-other-class",
            "%s.forwardTo needs a survivor of exactly the same class, %s, but got a %s. Merge objects of one class.");

    @Override
    public void check(TypeModel type, Consumer<Finding> report) {
        if (!type.isA(Forwardable.class) || type.isInterface()) {
            return;
        }
        if (type.isA(Enum.class)) {
            report.accept(ENUM.at(type));
            return;
        }
        for (MethodModel method : type.methods()) {
            if (method.isVirtual() && !method.hasBody() && !method.isAbstract()) {
                report.accept(NATIVE.at(method));
            }
        }
        CoreRules.checkDefaults(type, Forwardable.class, report);
        // A subclass may still override what an abstract class inherits.
        if (!type.isAbstract()) {
            checkInherited(type, report);
        }
    }

    @Override
    public long facts(TypeModel type) {
        return Facts.RESOLVES;
    }

    @Override
    public List<ExpectedMark> expectedMarks(TypeModel type) {
        return List.of(ExpectedMark.exactlyIf(type.isA(Forwardable.class), WovenAsForwardable.class, "Forwardable"));
    }

    @Override
    public boolean mayAdvise(FieldModel field, boolean write, TypeModel named) {
        return named.isA(Forwardable.class);
    }

    @Override
    public boolean needsWeaving(TypeModel type) {
        return type.isA(Forwardable.class)
                && (!type.isInterface() || type.methods().stream().anyMatch(MethodModel::hasBody));
    }

    @Override
    public FeatureCallbacks callbacks() {
        return new ForwardCallbacks();
    }

    @Override
    public boolean advisesWrite(FieldModel field, TypeModel writer) {
        return advisesRead(field, writer) && !field.isFinal();
    }

    @Override
    public boolean advisesRead(FieldModel field, TypeModel reader) {
        return field.owner().isA(Forwardable.class) && !field.isStatic();
    }

    /**
     * A plain inherited method is harmless, because it reaches the object only through methods that are forwarded. One
     * under a feature's rule would use the old object's cache, lock or the like.
     */
    private static void checkInherited(TypeModel type, Consumer<Finding> report) {
        List<Element> missed = new ArrayList<>();
        for (TypeModel ancestor : type.hierarchy()) {
            if (!ancestor.isA(Forwardable.class) && !Features.isApi(ancestor)) {
                ancestor.fields().stream().filter(field -> !field.isStatic()).forEach(missed::add);
                ancestor.methods().stream()
                        .filter(method -> method.hasBody() && !method.isStatic())
                        .filter(method -> hasRule(method) || hasRule(ancestor))
                        .filter(method -> method.isPrivate() || type.implementationOf(method) == method)
                        .forEach(missed::add);
            }
        }
        if (!missed.isEmpty()) {
            report.accept(INHERITED.at(type, Listing.of(missed)));
        }
    }

    private static boolean hasRule(Element element) {
        return element.annotations().stream()
                .flatMap(annotation -> {
                    TypeModel own = MetaAnnotations.typeOf(annotation, element);
                    return own == null ? Stream.of(annotation) : own.annotations().stream();
                })
                .map(AnnotationModel::type)
                .anyMatch(name -> Names.isHoldfast(name)
                        && !name.equals(Woven.class.getName())
                        && !name.equals(WeavingFormat.class.getName()));
    }
}

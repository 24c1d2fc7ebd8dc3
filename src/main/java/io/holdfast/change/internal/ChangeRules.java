package io.holdfast.change.internal;

import io.holdfast.change.Deep;
import io.holdfast.change.Derived;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.change.Untracked;
import io.holdfast.internal.callback.FeatureCallbacks;
import io.holdfast.internal.callback.WithCallbacks;
import io.holdfast.internal.collection.WatchRules;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.Accessor;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.CoreRules;
import io.holdfast.internal.rule.ExpectedMark;
import io.holdfast.internal.rule.Feature;
import io.holdfast.internal.rule.KotlinRules;
import io.holdfast.internal.rule.Rules;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

public final class ChangeRules implements Rules, WatchRules, WithCallbacks {
    /** The mark of a type that was woven with {@link ObservableBean} in its hierarchy. */
    @Retention(RetentionPolicy.RUNTIME)
    @Feature(ChangeRules.class)
    public @interface WovenAsObservableBean {}

    /** The mark of a type that was woven with {@link Tracked} in its hierarchy. */
    @Retention(RetentionPolicy.RUNTIME)
    @Feature(ChangeRules.class)
    public @interface WovenAsTracked {}

    static final Rule INHERITED = new Rule(
            "change-inherited",
            "%s inherits %s from a class that is neither ObservableBean nor Tracked, so writes there would go"
                    + " unnoticed. Implement the interface in the superclass, mark each field @Untracked, or hold that"
                    + " object in a field instead of extending its class.");

    static final Rule OWN_LISTENERS = new Rule(
            "observable-own-listeners",
            "%s takes its listeners through %s, not through ObservableBean, so field writes would not reach them."
                    + " Remove the method.");

    static final Rule UNKNOWN_PROPERTY = new Rule(
            "observable-unknown-property",
            "%s is neither an observed field nor a @Derived getter, so it never fires. Listen to one that is (here:"
                    + " %s).");

    static final Rule NOT_OBSERVABLE = new Rule(
            "derived-not-observable",
            "%s is @Derived, but its type is not an ObservableBean, so it never fires. Implement ObservableBean, or"
                    + " remove the annotation.");

    static final Rule NOT_GETTER = new Rule(
            "derived-not-getter",
            "%s is @Derived, but is not a getter. Make it an instance method with a result and no parameters.");

    static final Rule NAME_TAKEN = new Rule(
            "derived-name-taken",
            "%s has the same property name as %s, so one write would fire that property twice. Rename one of them, or"
                    + " remove @Derived.");

    static final Rule OTHER_CLASS = new Rule(
            "tracked-other-class",
            "%s is tracked, but applyChangesTo was given a %s, which lacks that field. Give it an instance of %s.");

    /** The fields, declared or inherited, whose writes are observed or tracked. */
    static List<FieldModel> watchedFields(TypeModel type) {
        return writableFields(type).stream().filter(ChangeRules::isWatched).toList();
    }

    /** The methods, declared or inherited, that carry {@link Derived}. */
    static List<MethodModel> derivedGetters(TypeModel type) {
        return type.hierarchy().stream()
                .flatMap(ancestor -> ancestor.methods().stream())
                .filter(method -> method.has(Derived.class) && isGetter(method))
                .toList();
    }

    /** Tells whether the assignments of a field are observed or tracked. */
    static boolean isReported(FieldModel field) {
        return isWritable(field) && !field.isFinal() && isWatched(field);
    }

    static String propertyName(MethodModel getter) {
        Accessor accessor = Accessor.of(getter);
        return accessor != null ? accessor.property() : getter.name();
    }

    @Override
    public void check(TypeModel type, Consumer<Finding> report) {
        boolean observable = type.isA(ObservableBean.class);
        for (MethodModel method : type.methods()) {
            if (method.has(Derived.class) && !(observable && isGetter(method))) {
                report.accept((observable ? NOT_GETTER : NOT_OBSERVABLE).at(method));
            }
        }
        if (observable) {
            checkListenerMethods(type, report);
            checkNames(type, report);
        }
        CoreRules.checkDefaults(type, Tracked.class, report);
        checkInherited(type, report);
    }

    @Override
    public void foresee(TypeModel type, Consumer<Finding> report) {
        KotlinRules.checkDelegates(
                type,
                property -> isWatched(type)
                        && (property.field() == null || !property.field().has(Untracked.class)),
                "the change is neither tracked nor fired as an event",
                report);
    }

    @Override
    public List<ExpectedMark> expectedMarks(TypeModel type) {
        return List.of(
                ExpectedMark.exactlyIf(type.isA(ObservableBean.class), WovenAsObservableBean.class, "ObservableBean"),
                ExpectedMark.exactlyIf(type.isA(Tracked.class), WovenAsTracked.class, "Tracked"));
    }

    @Override
    public boolean mayAdvise(FieldModel field, boolean write, TypeModel named) {
        return isWatched(named) && !field.has(Untracked.class);
    }

    @Override
    public boolean needsWeaving(TypeModel type) {
        return isWatched(type) && !type.isInterface();
    }

    @Override
    public FeatureCallbacks callbacks() {
        return new ChangeCallbacks();
    }

    @Override
    public boolean followsChanges() {
        return true;
    }

    @Override
    public boolean advisesWrite(FieldModel field, TypeModel writer) {
        return isReported(field);
    }

    @Override
    public boolean advisesAround(FieldModel field, boolean write, TypeModel user) {
        return write && advisesWrite(field, user) && (field.isPrivate() || Names.isPrimitive(field.type()));
    }

    /** Only the first class to implement an interface is told: its subclasses inherit the same fields. */
    private static void checkInherited(TypeModel type, Consumer<Finding> report) {
        TypeModel superclass = type.superclass();
        // Enum caches its hash code in a field.
        if (isWatched(type) && superclass != null && !isWatched(superclass) && !type.isA(Enum.class)) {
            List<FieldModel> missed = writableFields(superclass);
            if (!missed.isEmpty()) {
                report.accept(INHERITED.at(type, names(missed)));
            }
        }
    }

    private static void checkListenerMethods(TypeModel type, Consumer<Finding> report) {
        TypeModel superclass = type.superclass();
        List<MethodModel> replacing = type.hierarchy().stream()
                .filter(ancestor -> ancestor == type
                        || (!ancestor.isInterface() && superclass != null && !superclass.isA(ObservableBean.class)))
                .flatMap(ancestor -> ancestor.methods().stream())
                .filter(method -> method.isVirtual() && !method.isAbstract() && isListenerMethod(method))
                .toList();
        if (!replacing.isEmpty()) {
            report.accept(OWN_LISTENERS.at(type, names(replacing)));
        }
    }

    private static void checkNames(TypeModel type, Consumer<Finding> report) {
        List<MethodModel> getters = derivedGetters(type);
        for (MethodModel getter : getters) {
            getters.stream()
                    .skip(getters.indexOf(getter) + 1L)
                    .filter(other -> getter.owner() == type && !other.name().equals(getter.name()))
                    .filter(other -> propertyName(other).equals(propertyName(getter)))
                    .findFirst()
                    .ifPresent(other -> report.accept(NAME_TAKEN.at(getter, other)));
            for (FieldModel field : watchedFields(type)) {
                if (field.name().equals(propertyName(getter))) {
                    if (getter.owner() == type) {
                        report.accept(NAME_TAKEN.at(getter, field));
                    } else if (field.owner() == type) {
                        report.accept(NAME_TAKEN.at(field, getter));
                    }
                }
            }
        }
    }

    // By name, so that judging a class that is only Tracked loads nothing from java.desktop.
    private static boolean isListenerMethod(MethodModel method) {
        String listener = "java.beans.PropertyChangeListener";
        return method.name().matches("(add|remove)PropertyChangeListener")
                && (method.parameterTypes().equals(List.of(listener))
                        || method.parameterTypes().equals(List.of(String.class.getName(), listener)));
    }

    private static boolean isGetter(MethodModel method) {
        return !method.isStatic() && !method.isVoid() && method.parameterTypes().isEmpty();
    }

    private static List<FieldModel> writableFields(TypeModel type) {
        return type.hierarchy().stream()
                .flatMap(ancestor -> ancestor.fields().stream())
                .filter(ChangeRules::isWritable)
                .toList();
    }

    private static boolean isWritable(FieldModel field) {
        return !field.isStatic() && (!field.isFinal() || field.has(Deep.class)) && !field.has(Untracked.class);
    }

    private static boolean isWatched(FieldModel field) {
        return isWatched(field.owner());
    }

    static boolean isWatched(TypeModel type) {
        return type.isA(ObservableBean.class) || type.isA(Tracked.class);
    }

    private static String names(List<?> members) {
        return members.stream().map(Object::toString).sorted().collect(Collectors.joining(", "));
    }
}

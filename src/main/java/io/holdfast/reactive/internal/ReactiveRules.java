package io.holdfast.reactive.internal;

import io.holdfast.internal.callback.FeatureCallbacks;
import io.holdfast.internal.callback.WithCallbacks;
import io.holdfast.internal.collection.Views;
import io.holdfast.internal.collection.WatchRules;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.ExpectedMark;
import io.holdfast.internal.rule.Feature;
import io.holdfast.internal.rule.Features;
import io.holdfast.internal.rule.KotlinRules;
import io.holdfast.internal.rule.ResultRules;
import io.holdfast.internal.rule.Rules;
import io.holdfast.internal.rule.SingleUseResults;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

public final class ReactiveRules implements Rules, WithCallbacks, WatchRules {
    /** The mark of a type that was woven with {@link Reactive} in its hierarchy. */
    @Retention(RetentionPolicy.RUNTIME)
    @Feature(ReactiveRules.class)
    public @interface WovenAsReactive {}

    static final Rule INTERFACE = new Rule(
            "reactive-interface",
            "%s is an interface, and its classes do not inherit @Reactive from it. Annotate the classes.");

    static final Rule NOT_REACTIVE = new Rule(
            "computed-not-reactive",
            "%s is @Computed, but is not declared in a @Reactive class, so the fields that it reads are no inputs. Put"
                    + " @Reactive on its class, or move it to one that has it.");

    static final Rule NOT_GETTER = new Rule(
            "computed-not-getter",
            "%s is @Computed, but is not a getter. Make it an instance method with a result and no parameters.");

    static final Rule NO_BODY = new Rule(
            "computed-no-body",
            "%s is abstract or native, so it has no body whose reads could be followed, and overrides do not inherit"
                    + " @Computed. Annotate a method that has a body.");

    static final Rule CACHED = new Rule(
            "computed-cached",
            "%s is @Computed and also %s, which would keep its result after an input has changed. Remove %2$s.");

    public static final Rule NO_INPUT = Rule.warning(
            "computed-reads-no-input",
            "%s reads %s. That is no input, so the result stays as it was when that changes. %s.");

    /** Tells whether a type is a class that has {@link Reactive} or inherits it. */
    public static boolean isReactive(TypeModel type) {
        return type.hierarchy().stream().anyMatch(ancestor -> !ancestor.isInterface() && ancestor.has(Reactive.class));
    }

    /** Tells whether a field is an input, unless it is kept in a store. */
    public static boolean isInput(FieldModel field) {
        return !field.isStatic() && isReactive(field.owner());
    }

    @Override
    public void check(TypeModel type, Consumer<Finding> report) {
        if (type.isInterface() && type.has(Reactive.class)) {
            report.accept(INTERFACE.at(type));
        }
        for (MethodModel method : type.methods()) {
            if (method.has(Computed.class)) {
                checkComputed(method, report);
            }
        }
    }

    @Override
    public void foresee(TypeModel type, Consumer<Finding> report) {
        KotlinRules.checkDelegates(type, property -> isReactive(type), "it is no input of a @Computed method", report);
        SingleUseResults.check(type, this::ruleOnCall, report);
    }

    @Override
    public List<ExpectedMark> expectedMarks(TypeModel type) {
        return List.of(ExpectedMark.exactlyIf(type.hasOrInherits(Reactive.class), WovenAsReactive.class, "@Reactive"));
    }

    @Override
    public boolean mayAdvise(FieldModel field, boolean write, TypeModel named) {
        return named.hasOrInherits(Reactive.class);
    }

    @Override
    public boolean needsWeaving(TypeModel type) {
        return isReactive(type);
    }

    @Override
    public FeatureCallbacks callbacks() {
        return new ReactiveCallbacks();
    }

    @Override
    public boolean followsChanges() {
        return true;
    }

    @Override
    public boolean advisesWrite(FieldModel field, TypeModel writer) {
        return isInput(field) && (!field.isFinal() || Views.canServe(field));
    }

    @Override
    public boolean advisesRead(FieldModel field, TypeModel reader) {
        return advisesWrite(field, reader);
    }

    @Override
    public boolean advisesAround(FieldModel field, boolean write, TypeModel user) {
        return advisesWrite(field, user) && Views.canServe(field) && !(write && field.isFinal());
    }

    @Override
    public @Nullable String ruleOnCall(MethodModel method) {
        return method.has(Computed.class) ? "@Computed" : null;
    }

    private static void checkComputed(MethodModel method, Consumer<Finding> report) {
        if (!isReactive(method.owner())) {
            report.accept(NOT_REACTIVE.at(method));
        } else if (method.isStatic()
                || method.isVoid()
                || !method.parameterTypes().isEmpty()) {
            report.accept(NOT_GETTER.at(method));
        } else if (!method.hasBody()) {
            report.accept(NO_BODY.at(method));
        }
        for (Rules other : Features.of(method)) {
            String keeper = other instanceof ResultRules results ? results.keeperOfResult(method) : null;
            if (keeper != null) {
                report.accept(CACHED.at(method, keeper));
            }
        }
    }
}

package io.holdfast.hook.internal;

import io.holdfast.hook.GetHook;
import io.holdfast.hook.NoHook;
import io.holdfast.hook.SetHook;
import io.holdfast.internal.callback.FeatureCallbacks;
import io.holdfast.internal.callback.WithCallbacks;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.Accessor;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.Listing;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.ExpectedMark;
import io.holdfast.internal.rule.Feature;
import io.holdfast.internal.rule.Features;
import io.holdfast.internal.rule.KotlinRules;
import io.holdfast.internal.rule.Rules;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

public final class HookRules implements Rules, WithCallbacks {
    /** The mark of a type that was woven with {@link GetHook} in its hierarchy. */
    @Retention(RetentionPolicy.RUNTIME)
    @Feature(HookRules.class)
    public @interface WovenAsGetHook {}

    /** The mark of a type that was woven with {@link SetHook} in its hierarchy. */
    @Retention(RetentionPolicy.RUNTIME)
    @Feature(HookRules.class)
    public @interface WovenAsSetHook {}

    static final Rule INHERITED = new Rule(
            "hook-inherited",
            "%s implements %s, but inherits %s from outside the hook's reach, so the hook would not run there."
                    + " Implement the hook in the supertype, override each accessor, or mark each member @NoHook.");

    static final Rule UNREACHABLE = new Rule(
            "hook-unreachable", "%s is %s, so no hook can run around it. Mark it @NoHook, or use a plain accessor.");

    static final Rule WRONG_TYPE =
            new Rule("hook-wrong-type", "%s has the type %s, but %s gave it %s. Give it a value of its own type.");

    private static final List<Class<?>> HOOKS = List.of(GetHook.class, SetHook.class);

    // Their accessors, such as Enum.name(), are the language's and not properties of the user's class.
    private static final Set<String> LANGUAGE_BASES = Set.of("java.lang.Object", "java.lang.Enum", "java.lang.Record");

    /** The accessor that a method is, before exemptions, or null. */
    static @Nullable Accessor accessor(MethodModel method) {
        return method.isVirtual() ? Accessor.of(method) : null;
    }

    static boolean isExempt(Accessor accessor) {
        FieldModel field = accessor.field();
        return accessor.method().inherited(NoHook.class) != null || (field != null && field.has(NoHook.class));
    }

    /** Tells whether code in a type uses a field of another from outside its hierarchy. */
    static boolean isOutside(TypeModel user, TypeModel declaring) {
        return !user.isA(declaring.name()) && !declaring.isA(user.name());
    }

    @Override
    public void check(TypeModel type, Consumer<Finding> report) {
        for (Class<?> hook : HOOKS) {
            if (type.isA(hook)) {
                checkDeclared(type, hook, report);
                // A subclass may still override what an abstract class inherits.
                if (!type.isAbstract()) {
                    checkInherited(type, hook, report);
                }
            }
        }
    }

    @Override
    public void foresee(TypeModel type, Consumer<Finding> report) {
        KotlinRules.checkSuspend(
                type, HookRules::isSuspendingAccessor, "a hook cannot run around it as around an accessor", report);
    }

    @Override
    public @Nullable String ruleOnCall(MethodModel method) {
        return HOOKS.stream()
                .filter(hook -> method.owner().isA(hook) && isHooked(method, hook))
                .map(Class::getSimpleName)
                .findFirst()
                .orElse(null);
    }

    @Override
    public List<ExpectedMark> expectedMarks(TypeModel type) {
        return List.of(
                ExpectedMark.exactlyIf(type.isA(GetHook.class), WovenAsGetHook.class, "GetHook"),
                ExpectedMark.exactlyIf(type.isA(SetHook.class), WovenAsSetHook.class, "SetHook"));
    }

    @Override
    public FeatureCallbacks callbacks() {
        return new HookCallbacks();
    }

    @Override
    public boolean mayAdvise(FieldModel field, boolean write, TypeModel named) {
        return named.isA(write ? SetHook.class : GetHook.class) && !field.has(NoHook.class);
    }

    @Override
    public boolean needsWeaving(TypeModel type) {
        return (type.isA(GetHook.class) || type.isA(SetHook.class))
                && (!type.isInterface() || type.methods().stream().anyMatch(MethodModel::hasBody));
    }

    @Override
    public boolean advisesWrite(FieldModel field, TypeModel writer) {
        return field.owner().isA(SetHook.class) && isHooked(field, SetHook.class) && isOutside(writer, field.owner());
    }

    @Override
    public boolean advisesRead(FieldModel field, TypeModel reader) {
        return field.owner().isA(GetHook.class) && isHooked(field, GetHook.class) && isOutside(reader, field.owner());
    }

    @Override
    public boolean bindsImplementation(MethodModel method, TypeModel ofInterface) {
        return HOOKS.stream().anyMatch(hook -> ofInterface.isA(hook) && isHooked(method, hook));
    }

    private static void checkDeclared(TypeModel type, Class<?> hook, Consumer<Finding> report) {
        for (MethodModel method : type.methods()) {
            if (!method.hasBody() && !method.isAbstract() && isHooked(method, hook)) {
                report.accept(UNREACHABLE.at(method, "native"));
            }
        }
        for (FieldModel field : type.fields()) {
            if (field.isConstant() && isHooked(field, hook)) {
                report.accept(UNREACHABLE.at(field, "a constant, which the compiler copies to where it is read"));
            }
        }
    }

    private static void checkInherited(TypeModel type, Class<?> hook, Consumer<Finding> report) {
        List<Element> missed = new ArrayList<>();
        for (TypeModel ancestor : type.hierarchy()) {
            if (ancestor.isA(hook) || LANGUAGE_BASES.contains(ancestor.name()) || Features.isApi(ancestor)) {
                continue;
            }
            ancestor.fields().stream().filter(field -> isHooked(field, hook)).forEach(missed::add);
            ancestor.methods().stream()
                    .filter(method -> !method.isAbstract() && method.isVisibleTo(type) && isHooked(method, hook))
                    .filter(method -> type.implementationOf(method) == method)
                    .forEach(missed::add);
        }
        if (!missed.isEmpty()) {
            report.accept(INHERITED.at(type, hook.getSimpleName(), Listing.of(missed)));
        }
    }

    /** The continuation is one more parameter, which hides an accessor, and makes a setter of {@code setUp()}. */
    private static boolean isSuspendingAccessor(MethodModel method) {
        TypeModel type = method.owner();
        int arity = method.parameterTypes().size() - 1;
        return method.isVirtual()
                && method.inherited(NoHook.class) == null
                && ((type.isA(GetHook.class) && arity == 0 && method.name().matches("(get|is)\\p{Lu}.*"))
                        || (type.isA(SetHook.class)
                                && arity <= 1
                                && method.name().matches("set\\p{Lu}.*")));
    }

    private static boolean isHooked(MethodModel method, Class<?> hook) {
        Accessor accessor = accessor(method);
        return accessor != null && accessor.isGetter() == (hook == GetHook.class) && !isExempt(accessor);
    }

    static boolean isHooked(FieldModel field, Class<?> hook) {
        return field.isPublic()
                && !field.isStatic()
                && !field.has(NoHook.class)
                && (hook == GetHook.class || !field.isFinal());
    }
}

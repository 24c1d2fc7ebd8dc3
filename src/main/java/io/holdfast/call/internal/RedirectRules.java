package io.holdfast.call.internal;

import io.holdfast.call.Redirect;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.KotlinRules;
import io.holdfast.internal.rule.Rules;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

public final class RedirectRules implements Rules {
    static final Rule NO_BODY = new Rule(
            "redirect-no-body",
            "%s is abstract or native, so @Redirect has no body to replace, and overrides do not inherit it. Put it on"
                    + " a method with a body.");

    static final Rule CONDITION = new Rule(
            "redirect-condition",
            "%s has when = \"%s\", which names no %sboolean field and no such method without parameters. Correct the"
                    + " name or the member (nearest: %s).");

    static final Rule TARGET = new Rule(
            "redirect-target",
            "%s has to = \"%s\", which names no other %smethod that takes %s and returns %s. Correct the name or the"
                    + " signature (nearest: %s).");

    /** The field or method that switches a method's redirect, or null if there is none. */
    public static @Nullable Element conditionOf(MethodModel method) {
        RedirectMembers route = RedirectMembers.of(method);
        return route == null ? null : route.condition();
    }

    /** The method that runs in a method's place while its redirect is on, or null if there is none. */
    public static @Nullable MethodModel targetOf(MethodModel method) {
        RedirectMembers route = RedirectMembers.of(method);
        return route == null ? null : route.target();
    }

    @Override
    public void check(TypeModel type, Consumer<Finding> report) {
        for (MethodModel method : type.methods()) {
            RedirectMembers route = RedirectMembers.of(method);
            if (route == null) {
                continue;
            }
            if (!method.hasBody()) {
                report.accept(NO_BODY.at(method));
                continue;
            }
            String kind = method.isStatic() ? "static " : "";
            if (route.condition() == null) {
                report.accept(CONDITION.at(method, route.when(), kind, route.nearConditions()));
            }
            if (route.target() == null) {
                report.accept(TARGET.at(
                        method,
                        route.to(),
                        kind,
                        Names.parameters(method.parameterTypes()),
                        Names.type(method.returnType()),
                        route.nearTargets()));
            }
        }
    }

    @Override
    public void foresee(TypeModel type, Consumer<Finding> report) {
        KotlinRules.checkSuspend(
                type,
                method -> method.has(Redirect.class),
                "@Redirect may send the rest of a call elsewhere, without the arguments",
                report);
    }

    @Override
    public @Nullable String ruleOnCall(MethodModel method) {
        return method.has(Redirect.class) ? "@Redirect" : null;
    }

    @Override
    public boolean needsWeaving(TypeModel type) {
        return type.methods().stream().anyMatch(method -> method.has(Redirect.class) && method.hasBody());
    }
}

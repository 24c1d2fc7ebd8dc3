package io.holdfast.tool.lint;

import io.holdfast.internal.model.Listing;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.Features;
import io.holdfast.internal.rule.Rules;
import io.holdfast.tool.code.FieldRules;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The methods that a type leaves abstract, and whose rules hold only if the implementation is woven.
 *
 * @param byMethod the name of a rule on each, such as {@code @Intercept}
 */
record AbstractRules(Map<MethodModel, String> byMethod) {
    static AbstractRules of(TypeModel type, FieldRules fieldRules) {
        Map<MethodModel, String> found = new LinkedHashMap<>();
        if (!type.isAbstract() || type.isAnnotation() || Features.isApi(type)) {
            return new AbstractRules(found);
        }
        for (Rules rules : fieldRules.rulesOf(type)) {
            type.hierarchy().stream()
                    .flatMap(ancestor -> ancestor.methods().stream())
                    .filter(method -> method.isAbstract() && type.implementationOf(method) == method)
                    .forEach(method -> {
                        String rule = rules.ruleOnCall(method.owner() == type ? method : redeclared(method, type));
                        if (rule != null) {
                            found.putIfAbsent(method, rule);
                        }
                    });
        }
        return new AbstractRules(found);
    }

    AbstractRules without(Predicate<MethodModel> excused) {
        Map<MethodModel, String> rest = new LinkedHashMap<>(byMethod);
        rest.keySet().removeIf(excused);
        return new AbstractRules(rest);
    }

    boolean isEmpty() {
        return byMethod.isEmpty();
    }

    /** As in {@code @Intercept on Owners.delete(int)}. */
    @Override
    public String toString() {
        return byMethod.values().stream()
                .distinct()
                .sorted()
                .map(rule -> rule + " on "
                        + Listing.of(without(method -> !rule.equals(byMethod.get(method)))
                                .byMethod
                                .keySet()))
                .collect(Collectors.joining(" and "));
    }

    /** A rule on the type may cover an inherited method too, as it would cover an implementation. */
    private static MethodModel redeclared(MethodModel method, TypeModel type) {
        return new MethodModel(
                type,
                method.name(),
                method.modifiers(),
                method.annotations(),
                method.returnType(),
                method.parameterTypes());
    }
}

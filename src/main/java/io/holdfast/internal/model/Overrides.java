package io.holdfast.internal.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Java's rules for which method overrides which. */
final class Overrides {
    private Overrides() {}

    /** What a method overrides as a member of a type, which may have inherited it. */
    static List<MethodModel> overriddenBy(MethodModel method, TypeModel type) {
        if (!method.isVirtual() || method.name().equals(MethodModel.CONSTRUCTOR)) {
            return List.of();
        }
        List<MethodModel> candidates = new ArrayList<>();
        for (TypeModel ancestor : type.hierarchy()) {
            if (ancestor != method.owner()
                    && (ancestor.isInterface() || method.owner().isA(ancestor.name()))) {
                ancestor.methods().stream()
                        .filter(other -> other.isVirtual() && other.name().equals(method.name()))
                        .forEach(candidates::add);
            }
        }
        if (candidates.isEmpty()) {
            return List.of();
        }
        Set<List<String>> bridged = type.bridgedParameters(method);
        Set<MethodModel> found = new HashSet<>();
        for (MethodModel candidate : candidates) {
            List<String> parameters = candidate.parameterTypes();
            if ((parameters.equals(method.parameterTypes()) || bridged.contains(parameters))
                    && candidate.isVisibleTo(method.owner())) {
                found.add(candidate);
                found.addAll(candidate.overridden());
            }
        }
        return candidates.stream().filter(found::contains).toList();
    }

    static MethodModel implementation(MethodModel method, TypeModel type) {
        MethodModel best = method;
        for (TypeModel ancestor : type.hierarchy()) {
            for (MethodModel other : ancestor.methods()) {
                if (!other.name().equals(method.name()) || other == best) {
                    continue;
                }
                // Classes come first, nearest first, and any of their methods beats an interface's.
                if (!ancestor.isInterface()
                        && (other == method || overriddenBy(other, type).contains(method))) {
                    return other;
                }
                if (other.overridden().contains(best)) {
                    best = other;
                }
            }
            if (ancestor == method.owner() && !ancestor.isInterface()) {
                return method;
            }
        }
        return best;
    }
}

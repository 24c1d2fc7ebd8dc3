package io.holdfast.call.internal;

import io.holdfast.call.Intercept;
import io.holdfast.call.Meta;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The part of {@link InterceptRules} that judges {@link Meta}. */
final class MetaRules {
    static final Rule DUPLICATE_KEY = new Rule(
            "meta-duplicate-key", "%s is given the @Meta key \"%s\" twice, so one value would be lost. Remove one.");

    static final Rule CONFLICT = new Rule(
            "meta-conflict",
            "%s inherits two values of the @Meta key \"%s\" for %s, from %s and %s, so one would be lost. Choose the value"
                    + " with a @Meta here.");

    static final Rule UNUSED = new Rule(
            "meta-unused", "%s has @Meta, but no interceptor runs there to read it. Add @Intercept, or remove @Meta.");

    static final Rule UNKNOWN_METHOD = new Rule(
            "meta-unknown-method",
            "%s has @Meta(method = \"%s\"), but declares no intercepted method of that name and inherits no such"
                    + " instance method. Correct the name, or add @Intercept to the method (nearest: %s).");

    static final Rule METHOD_ON_METHOD = new Rule(
            "meta-method-on-method",
            "%s has a @Meta that names a method, which only one on a class can do. Remove method = \"...\", or move it"
                    + " to the class.");

    private MetaRules() {}

    static void check(TypeModel type, Consumer<Finding> report) {
        List<MetaEntry> entries = MetaEntry.on(type);
        if (!entries.isEmpty()) {
            checkType(type, entries, report);
        }
        type.methods().forEach(method -> checkMethod(method, report));
        // Only an interface brings unrelated supertypes together.
        if (!type.interfaces().isEmpty()) {
            members(type).stream()
                    .filter(InterceptCoverage::isIntercepted)
                    .forEach(method -> checkConflicts(type, method, report));
        }
    }

    static void checkAnnotationType(TypeModel type, Consumer<Finding> report) {
        List<MetaEntry> entries = MetaEntry.writtenOn(type, type);
        if (!entries.isEmpty() && !type.has(Intercept.class)) {
            report.accept(UNUSED.at(type));
        } else if (entries.stream().anyMatch(entry -> !entry.method().isEmpty())) {
            report.accept(METHOD_ON_METHOD.at(type));
        } else {
            checkKeys(type, entries, new HashSet<>(), report);
        }
        type.methods().forEach(method -> checkMethod(method, report));
    }

    private static void checkConflicts(TypeModel type, MethodModel method, Consumer<Finding> report) {
        List<MetaEntry> specific = MetaEntry.specific(method, type);
        List<MetaEntry> entries = new ArrayList<>(specific);
        MetaEntry.defaults(type).stream()
                .filter(entry ->
                        specific.stream().noneMatch(other -> other.key().equals(entry.key())))
                .forEach(entries::add);
        Map<String, MetaEntry> standing = new HashMap<>();
        for (MetaEntry entry : entries) {
            if (entries.stream().noneMatch(other -> replaces(other, entry))) {
                MetaEntry first = standing.putIfAbsent(entry.key(), entry);
                if (first != null
                        && first.giver() != entry.giver()
                        && !first.value().equals(entry.value())) {
                    report.accept(CONFLICT.at(type, entry.key(), method, first.giver(), entry.giver()));
                }
            }
        }
    }

    private static boolean replaces(MetaEntry later, MetaEntry earlier) {
        return later.key().equals(earlier.key())
                && later.giver() != earlier.giver()
                && later.giver().isA(earlier.giver().name());
    }

    private static List<MethodModel> members(TypeModel type) {
        return type.hierarchy().stream()
                .filter(ancestor -> !ancestor.isPlatform())
                .flatMap(ancestor -> ancestor.methods().stream())
                .filter(method ->
                        method.owner() == type || (method.isVirtual() && type.implementationOf(method) == method))
                .toList();
    }

    private static void checkType(TypeModel type, List<MetaEntry> entries, Consumer<Finding> report) {
        List<MethodModel> members = members(type);
        List<MethodModel> intercepted =
                members.stream().filter(InterceptCoverage::isIntercepted).toList();
        for (String name : entries.stream().map(MetaEntry::method).distinct().toList()) {
            checkKeys(type, MetaEntry.naming(name, type), new HashSet<>(), report);
            if (name.isEmpty()) {
                if (intercepted.isEmpty()
                        && type.hierarchy().stream().noneMatch(InterceptCoverage::asksForInterceptors)) {
                    report.accept(UNUSED.at(type));
                }
            } else if (intercepted.stream().noneMatch(method -> method.name().equals(name))) {
                report.accept(UNKNOWN_METHOD.at(
                        type, name, NameSuggestions.near(name, members, intercepted::contains, MethodModel::toString)));
            }
        }
    }

    private static void checkMethod(MethodModel method, Consumer<Finding> report) {
        List<MetaEntry> entries = MetaEntry.on(method);
        if (entries.isEmpty()) {
            return;
        }
        if (entries.stream().anyMatch(entry -> !entry.method().isEmpty())) {
            report.accept(METHOD_ON_METHOD.at(method));
        } else if (!InterceptCoverage.isIntercepted(method)) {
            report.accept(UNUSED.at(method));
        } else {
            Set<String> givenByType = new HashSet<>();
            MetaEntry.naming(method.name(), method.owner()).forEach(entry -> givenByType.add(entry.key()));
            // The class may replace what an annotation carries, but not what the method says itself.
            List<MetaEntry> written = MetaEntry.writtenOn(method, method.owner());
            givenByType.removeIf(
                    key -> written.stream().noneMatch(entry -> entry.key().equals(key)));
            checkKeys(method, entries, givenByType, report);
        }
    }

    private static void checkKeys(
            Element element, List<MetaEntry> entries, Set<String> taken, Consumer<Finding> report) {
        Set<String> reported = new HashSet<>();
        for (MetaEntry entry : entries) {
            if (!taken.add(entry.key()) && reported.add(entry.key())) {
                report.accept(DUPLICATE_KEY.at(element, entry.key()));
            }
        }
    }
}

package io.holdfast.tool.shortcut;

import io.holdfast.inherit.internal.CallSuperFacts;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.known.KnownPoint;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.Facts;
import io.holdfast.internal.rule.Features;
import io.holdfast.internal.rule.Rules;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.rewrite.Precautions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The {@link Facts} that the weaver can state of one class and its members. It states none unless the class is sound.
 */
final class Knowledge {
    private final Survey survey;
    private final ClassFile compiled;
    private final @Nullable TypeModel model;
    private final boolean checked;
    private final Set<Rules> rules;
    private final Map<String, List<MethodNode>> methodsByName;

    Knowledge(ClassFile compiled, ClassFile woven, Survey survey, Precautions precautions) {
        this.survey = survey;
        this.compiled = compiled;
        // An interface has no objects of its own, and need not be initialized before the classes that implement it.
        Survey.Sound sound = woven.header().isInterface() ? null : survey.judge(woven);
        this.model = sound == null ? null : sound.model();
        ClassNode declared = compiled.readDeclarations();
        // AspectJ's agent may add a false bridge to the finished class, which only the check at first use finds.
        this.checked = sound != null && sound.staysSound() && !precautions.risksFalseBridge(declared);
        this.rules = model == null ? Set.of() : Features.of(model);
        this.methodsByName = declared.methods.stream().collect(Collectors.groupingBy(method -> method.name));
    }

    long classFacts() {
        return model == null ? KnownClass.NO_FACTS : Features.facts(model) | Facts.of(Facts.CHECKED, checked);
    }

    /** By name, for the fields that have any. */
    Map<String, Long> fieldFacts() {
        Map<String, Long> facts = new TreeMap<>();
        for (FieldModel field : model == null ? List.<FieldModel>of() : model.fields()) {
            facts.put(field.name(), factsOf(field));
        }
        facts.values().removeIf(bits -> bits == 0);
        return facts;
    }

    /** The use of another class's field has no facts, because that class may change. */
    long factsOf(Point point) {
        if (point.kind() == KnownPoint.READ || point.kind() == KnownPoint.WRITE) {
            FieldModel field = ownFieldOf(point);
            return field == null ? KnownClass.NO_FACTS : factsOf(field);
        }
        if (model == null || (point.kind() == KnownPoint.METHOD && codeOf(point) == null)) {
            return KnownClass.NO_FACTS;
        }
        MethodModel method = methodOf(point);
        if (method == null) {
            return 0;
        }
        long facts = Features.facts(rules, feature -> feature.facts(method));
        return facts
                | Facts.of(
                        CallSuperFacts.PROVED,
                        (facts & CallSuperFacts.MUST_CALL_SUPER) != 0 && survey.provesSuperCalls(method, compiled));
    }

    private long factsOf(FieldModel field) {
        return Features.facts(rules, feature -> feature.facts(field));
    }

    /** The method that a join point executes, as it was compiled, or null. */
    @Nullable
    MethodNode codeOf(Point point) {
        return methodsByName.getOrDefault(point.name(), List.of()).stream()
                .filter(point::executes)
                .findFirst()
                .orElse(null);
    }

    /** Gives null unless the class is sound, and the join point is the execution of a method that the user wrote. */
    @Nullable
    MethodModel methodOf(Point point) {
        MethodNode code = codeOf(point);
        return model == null || code == null ? null : Survey.method(model, code);
    }

    /** Gives null unless the class is sound, and the join point uses a field that the class itself declares. */
    private @Nullable FieldModel ownFieldOf(Point point) {
        return model == null || point.types() != null
                ? null
                : model.fields().stream()
                        .filter(field -> field.name().equals(point.name()))
                        .findFirst()
                        .orElse(null);
    }
}

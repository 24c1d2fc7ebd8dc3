package io.holdfast.field.internal;

import io.holdfast.field.Monotonic;
import io.holdfast.internal.callback.FeatureCallbacks;
import io.holdfast.internal.callback.WithCallbacks;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.Facts;
import io.holdfast.internal.rule.Rules;
import java.util.Set;
import java.util.function.Consumer;

public final class MonotonicRules implements Rules, WithCallbacks {
    static final Rule TYPE = new Rule(
            "monotonic-type",
            "%s is not a primitive number, so @Monotonic cannot compare its values. Make it one, such as a long, or"
                    + " remove the annotation.");

    static final Rule FINAL = new Rule(
            "monotonic-final",
            "%s is final, as record components and interface fields always are, so @Monotonic has no write to check."
                    + " Remove final or the annotation.");

    static final Rule STEP = new Rule(
            "monotonic-step",
            "%s has a negative step, but @Monotonic never lets it go down. Give it a step of 1 or more, or none.");

    private static final Set<String> NUMBERS = Set.of("byte", "short", "char", "int", "long", "float", "double");

    @Override
    public void check(TypeModel type, Consumer<Finding> report) {
        for (FieldModel field : type.fields()) {
            AnnotationModel monotonic = field.annotation(Monotonic.class);
            if (monotonic == null) {
                continue;
            }
            if (field.isFinal()) {
                report.accept(FINAL.at(field));
            } else if (!NUMBERS.contains(field.type())) {
                report.accept(TYPE.at(field));
            } else if (monotonic.value("step", Long.class, 0L) < 0) {
                report.accept(STEP.at(field));
            }
        }
    }

    @Override
    public long facts(FieldModel field) {
        AnnotationModel monotonic = field.annotation(Monotonic.class);
        return monotonic == null
                ? 0
                : FieldFacts.MONOTONIC | Facts.of(FieldFacts.STEPPED, monotonic.value("step", Long.class, 0L) != 0);
    }

    @Override
    public boolean mayAdvise(FieldModel field, boolean write, TypeModel named) {
        return field.has(Monotonic.class);
    }

    @Override
    public boolean needsWeaving(TypeModel type) {
        // A subclass's constructors may write freely too, so weaving must see where they end.
        return type.hierarchy().stream()
                .flatMap(owner -> owner.fields().stream())
                .anyMatch(field -> advisesWrite(field, type) && (field.owner() == type || !field.isStatic()));
    }

    @Override
    public FeatureCallbacks callbacks() {
        return new MonotonicCallbacks();
    }

    @Override
    public boolean advisesWrite(FieldModel field, TypeModel writer) {
        return field.has(Monotonic.class) && !field.isFinal();
    }
}

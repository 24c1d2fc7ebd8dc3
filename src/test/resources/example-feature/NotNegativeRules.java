package io.holdfast.field.internal;

import io.holdfast.field.NotNegative;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.Rules;
import java.util.function.Consumer;

public final class NotNegativeRules implements Rules {
    static final Rule FIELD = new Rule(
            "not-negative-field",
            "%s is final or is not an int, so @NotNegative cannot check its writes. Change it, or remove the annotation.");

    @Override
    public void check(TypeModel type, Consumer<Finding> report) {
        for (FieldModel field : type.fields()) {
            if (field.has(NotNegative.class)
                    && (field.isFinal() || !field.type().equals("int"))) {
                report.accept(FIELD.at(field));
            }
        }
    }

    @Override
    public boolean advisesWrite(FieldModel field, TypeModel writer) {
        return field.has(NotNegative.class);
    }

    @Override
    public boolean advisesAround(FieldModel field, boolean write, TypeModel user) {
        return false;
    }
}

package io.holdfast.inherit;

import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.Finding;
import io.holdfast.internal.rule.Rules;
import java.util.function.Consumer;

final class CallSuperRules implements Rules {
    @Override
    public void check(TypeModel type, Consumer<Finding> report) {}

    @Override
    public boolean needsWeaving(TypeModel type) {
        return false;
    }
}

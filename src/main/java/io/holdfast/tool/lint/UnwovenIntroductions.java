package io.holdfast.tool.lint;

import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.Micronaut;
import io.holdfast.tool.code.BytecodeType;

/** Warns where Micronaut has implemented methods with rules, and the build has left that class unwoven. */
final class UnwovenIntroductions implements FeatureLint {
    static final Rule NOT_WOVEN = Rule.warning(
            "introduction-not-woven",
            "%s is implemented by a class that Micronaut has generated and that was not woven, so %s would not apply."
                    + " Weave all of the compiler's output, as the goal weave does.");

    @Override
    public void check(CheckedClass checked, Warnings warnings) {
        BytecodeType type = checked.type();
        AbstractRules rules = AbstractRules.of(type, checked.fieldRules());
        if (!rules.isEmpty()
                && checked.ownClasses().get().stream()
                        .filter(it -> Micronaut.isIntroduction(it) && !it.isWoven())
                        .anyMatch(
                                it -> it.superclass() == type || it.interfaces().contains(type))) {
            warnings.add(NOT_WOVEN.at(type, rules));
        }
    }
}

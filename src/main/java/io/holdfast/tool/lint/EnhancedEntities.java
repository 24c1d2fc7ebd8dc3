package io.holdfast.tool.lint;

import io.holdfast.internal.enhancer.EnhancerRules;
import io.holdfast.internal.message.Rule;
import io.holdfast.tool.code.BytecodeType;

/** Warns of an entity with rules on writes that a mapper's enhancer has rewritten before it was woven. */
final class EnhancedEntities implements FeatureLint {
    static final Rule WOVEN_LAST = Rule.warning(
            "woven-after-enhancer",
            "%s was enhanced before it was woven. So its rules take the mapper's loading for writes, and the mapper may save"
                    + " a write that a rule has refused. Weave first, and run the enhancer afterwards.");

    @Override
    public void check(CheckedClass checked, Warnings warnings) {
        BytecodeType type = checked.type();
        if (EnhancerRules.isWovenLast(checked.code().node().fields.stream().map(field -> field.name))
                && checked.uses().stream()
                        .anyMatch(use -> use.isWrite() && checked.fieldRules().isAdvised(use.instruction(), type))) {
            warnings.add(WOVEN_LAST.at(type));
        }
    }
}

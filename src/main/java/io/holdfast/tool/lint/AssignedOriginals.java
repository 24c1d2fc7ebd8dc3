package io.holdfast.tool.lint;

import io.holdfast.change.Deep;
import io.holdfast.internal.collection.Views;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.reactive.internal.ReactiveRules;
import io.holdfast.tool.code.CompiledCode;
import io.holdfast.tool.code.DataFlow;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Warns of code that assigns a collection to a watched field, which keeps a copy, and then goes on with the original. */
final class AssignedOriginals implements Lint {
    static final Rule ORIGINAL_USED = Rule.warning(
            "watched-original",
            "%s assigns a collection to %s, which keeps a copy, and then %s the original. Read the field after the"
                    + " assignment, and use that.");

    @Override
    public void check(CheckedClass checked, Warnings warnings) {
        if (checked.uses().stream()
                .noneMatch(use ->
                        use.isWrite() && isWatched(checked.fieldRules().field(use.instruction(), checked.type())))) {
            return;
        }
        for (CompiledCode.Body body : checked.compiled().bodies()) {
            body.instructions()
                    .filter(write -> write.getOpcode() == Opcodes.PUTFIELD && isWatched(body.field(write)))
                    .forEach(write -> check(body, write, warnings));
        }
    }

    private static void check(CompiledCode.Body body, AbstractInsnNode write, Warnings warnings) {
        DataFlow flow = body.flow();
        List<AbstractInsnNode> originals = flow.sources(write, 0).stream()
                .filter(source -> source.getOpcode() == Opcodes.NEW || DataFlow.isParameter(source))
                .toList();
        for (AbstractInsnNode later = write.getNext(); later != null; later = later.getNext()) {
            boolean edits = later instanceof MethodInsnNode call
                    && call.name.matches("(add|put|remove|retain|replace|clear|set|sort|offer|push|merge|compute).*")
                    && flow.receiversOf(call).stream().anyMatch(originals::contains);
            boolean returns = later.getOpcode() == Opcodes.ARETURN
                    && flow.sources(later, 0).stream()
                            .anyMatch(source -> source.getOpcode() == Opcodes.NEW && originals.contains(source));
            if (edits || returns) {
                MethodModel method = body.model();
                FieldModel field = Objects.requireNonNull(body.field(write));
                warnings.add(
                        ORIGINAL_USED.at(method != null ? method : body.type, field, edits ? "edits" : "returns"),
                        CompiledCode.lineOf(later));
                return;
            }
        }
    }

    static boolean isWatched(@Nullable FieldModel field) {
        return field != null
                && !field.isStatic()
                && Views.canServe(field)
                && (field.has(Deep.class) || ReactiveRules.isReactive(field.owner()))
                && !Views.isUnwatchable(field);
    }
}

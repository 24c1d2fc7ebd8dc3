package io.holdfast.tool.lint;

import io.holdfast.hook.GetHook;
import io.holdfast.hook.NoHook;
import io.holdfast.hook.SetHook;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.Accessor;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.rule.Features;
import io.holdfast.tool.code.CompiledCode;
import io.holdfast.tool.code.DataFlow;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Warns where a method's name, or its field's, hides a property from a hook. */
final class HookedNames implements FeatureLint {
    static final Rule MISSED_SETTER = Rule.warning(
            "hook-missed-setter",
            "%s stores its argument in %s, but is no setter by its name and shape, so the SetHook does not run. Call the"
                    + " setter from it, or mark it @NoHook.");
    static final Rule UNMATCHED_FIELD = Rule.warning(
            "hook-unmatched-field",
            "%s uses %s, but no field has the name of its property, \"%s\", so the hook does not see the field's"
                    + " annotations. Rename the field, or put the annotations on the accessor.");

    private static final int MOST_CONVERSIONS = 4;

    @Override
    public void check(CheckedClass checked, Warnings warnings) {
        boolean sets = checked.type().isA(SetHook.class);
        boolean gets = checked.type().isA(GetHook.class);
        for (CompiledCode.Body body : sets || gets ? checked.compiled().bodies() : List.<CompiledCode.Body>of()) {
            MethodModel method = body.model();
            if (method == null || !isOpenToHooks(method)) {
                continue;
            }
            Accessor accessor = Accessor.of(method);
            if (accessor == null) {
                storedArguments(body)
                        .filter(field -> sets && !field.has(NoHook.class))
                        .findFirst()
                        .ifPresent(field -> warnings.add(MISSED_SETTER.at(method, field)));
            } else if (accessor.field() == null && (accessor.isGetter() ? gets : sets)) {
                (accessor.isGetter()
                                ? returnedFields(body)
                                : storedArguments(body).limit(1))
                        .filter(field -> !isSettled(method, field))
                        .findFirst()
                        .ifPresent(field -> warnings.add(UNMATCHED_FIELD.at(method, field, accessor.property())));
            }
        }
    }

    /** A hook may well keep the access that it is given. */
    private static boolean isOpenToHooks(MethodModel method) {
        return method.isVirtual()
                && !method.name().equals(MethodModel.CONSTRUCTOR)
                && method.inherited(NoHook.class) == null
                && method.overridden().stream().noneMatch(other -> Features.isApi(other.owner()));
    }

    /** The accessor has annotations and all of the field's, or it is a second name for a property without any. */
    private static boolean isSettled(MethodModel accessor, FieldModel field) {
        List<String> own = typesOf(accessor);
        return own.containsAll(typesOf(field))
                && (!own.isEmpty()
                        || field.owner().methods().stream()
                                .map(Accessor::of)
                                .anyMatch(other -> other != null && other.field() == field));
    }

    private static List<String> typesOf(Element element) {
        return element.annotations().stream().map(AnnotationModel::type).toList();
    }

    private static Stream<FieldModel> storedArguments(CompiledCode.Body body) {
        return body.instructions()
                .filter(write -> body.flow().usesOwnField(write, Opcodes.PUTFIELD))
                .filter(write -> body.flow().sources(write, 0).stream()
                        .anyMatch(value -> isArgument(value, body, MOST_CONVERSIONS)))
                .flatMap(write -> Stream.ofNullable(body.field(write)));
    }

    /** An argument as it is, or boxed, trimmed, copied or otherwise converted without the object's help. */
    private static boolean isArgument(AbstractInsnNode value, CompiledCode.Body body, int conversions) {
        if (DataFlow.isParameter(value)) {
            return true;
        }
        List<AbstractInsnNode> operands = body.instructions()
                .filter(call -> call == value
                        || (call instanceof MethodInsnNode made
                                && made.name.equals(MethodModel.CONSTRUCTOR)
                                && body.flow().receiversOf(made).contains(value)))
                .flatMap(call ->
                        call instanceof MethodInsnNode made ? body.flow().operandsOf(made) : Stream.empty())
                .toList();
        return conversions > 0
                && operands.stream().noneMatch(it -> DataFlow.isThisOrOuter(it) || it.getOpcode() == Opcodes.GETFIELD)
                && operands.stream().anyMatch(it -> isArgument(it, body, conversions - 1));
    }

    private static Stream<FieldModel> returnedFields(CompiledCode.Body body) {
        List<AbstractInsnNode> results = body.instructions()
                .filter(last -> last.getOpcode() >= Opcodes.IRETURN && last.getOpcode() <= Opcodes.ARETURN)
                .flatMap(last -> body.flow().sources(last, 0).stream())
                .toList();
        // A getter that chooses between values has no field of its own.
        return results.stream()
                .filter(read -> results.size() == 1 && body.flow().usesOwnField(read, Opcodes.GETFIELD))
                .flatMap(read -> Stream.ofNullable(body.field(read)));
    }
}

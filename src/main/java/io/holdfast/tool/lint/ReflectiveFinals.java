package io.holdfast.tool.lint;

import io.holdfast.freeze.internal.FreezeRules;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.ConstantPool;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.FreshCollections;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.CompiledCode;
import io.holdfast.tool.code.FinalAdvice;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Warns of the final fields that Holdfast's weaver would have their constructor assign, and plain ajc cannot. */
final class ReflectiveFinals implements FeatureLint {
    static final Rule FINAL_FIELD = Rule.warning(
            "final-field-ajc",
            "%s is final, and plain ajc cannot have its constructor assign a copy of its value, so %s. Weave with the"
                    + " goals weave and test-weave or with the weave jar, which can.");

    /** The methods that give an immutable collection, which is not copied. */
    private static final Pattern FIXED = Pattern.compile(
            "java/util/(List|Set|Map)\\.(of|copyOf|ofEntries)"
                    + "|java/util/Collections\\.(empty|singleton)\\w*"
                    + "|com/google/common/collect/Immutable\\w+\\.(of|copyOf)|com/google/common/collect/Immutable\\w+\\$Builder\\.build\\w*");

    @Override
    public void check(CheckedClass checked, Warnings warnings) {
        // The weaver leaves no such call where it would matter.
        List<FinalAdvice> calls = checked.code().node().methods.stream()
                .flatMap(method -> Stream.of(method.instructions.toArray()))
                .flatMap(step -> Stream.ofNullable(FinalAdvice.calledBy(step)))
                .toList();
        BytecodeType type = checked.type();
        boolean record = type.isA(Record.class);
        for (FieldModel field : type.fields()) {
            if (calls.stream().anyMatch(advice -> isCopiedOrFrozen(field, advice, type))
                    && mayGetChangeable(field, checked.compiled())) {
                warnings.add(FINAL_FIELD.at(
                        field,
                        record
                                ? "a serialized or cloned record shows later edits of the original"
                                : "Holdfast does that by reflection, which JDK 26 and later warn of or deny"));
            }
        }
    }

    private static boolean isCopiedOrFrozen(FieldModel field, FinalAdvice advice, BytecodeType type) {
        if (advice.write() == null) {
            return !type.isAbstract() && FreezeRules.needsAssigning(field) && !isPlainOptional(field);
        }
        return advice.write().name.equals(field.name())
                && AssignedOriginals.isWatched(field)
                && !type.isA(Record.class)
                && !ConstantPool.read(type.file().bytes(), FreshCollections::fieldsIn)
                        .contains(field.name());
    }

    private static boolean isPlainOptional(FieldModel field) {
        return field.type().equals(Optional.class.getName())
                && !NestedCollections.areIn(NestedCollections.signatureOf(field));
    }

    private static boolean mayGetChangeable(FieldModel field, CompiledCode compiled) {
        return compiled.bodies().stream()
                .anyMatch(body -> body.instructions()
                        .filter(write -> write.getOpcode() == Opcodes.PUTFIELD && field.equals(body.field(write)))
                        .map(write -> body.flow().sources(write, 0))
                        .flatMap(Set::stream)
                        .anyMatch(source -> !isFixed(source)));
    }

    private static boolean isFixed(AbstractInsnNode source) {
        return source.getOpcode() == Opcodes.ACONST_NULL
                || (source instanceof MethodInsnNode call
                        && FIXED.matcher(call.owner + "." + call.name).matches());
    }
}

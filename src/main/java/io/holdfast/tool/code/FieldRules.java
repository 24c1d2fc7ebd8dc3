package io.holdfast.tool.code;

import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.Features;
import io.holdfast.internal.rule.Rules;
import io.holdfast.tool.classfile.ClassFile;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.FieldInsnNode;

/** Finds the field that an instruction means, and the features that have a say in it. */
public final class FieldRules {
    private final Map<TypeModel, Set<Rules>> rulesByType = new HashMap<>();
    private final Map<TypeModel, Map<String, FieldModel>> fieldsByType = new HashMap<>();

    public Set<Rules> rulesOf(TypeModel type) {
        return rulesByType.computeIfAbsent(type, Features::of);
    }

    /** Gives null for a field that no feature can concern, and for one whose class is missing. */
    public @Nullable FieldModel field(FieldInsnNode instruction, BytecodeType user) {
        if (instruction.owner.startsWith("java/")) {
            return null;
        }
        // Reads are not worth a warning: nearly all reads from other libraries are of constants.
        String name = ClassFile.binaryName(instruction.owner);
        TypeModel owner = name.equals(user.name())
                ? user
                : FieldUse.isWrite(instruction)
                        ? user.types().require(name, "whose field is written by", user)
                        : user.types().find(name);
        return owner == null || rulesOf(owner).isEmpty()
                ? null
                : fieldsByType
                        .computeIfAbsent(owner, any -> new HashMap<>())
                        .computeIfAbsent(instruction.name, owner::field);
    }

    /** Tells whether a pointcut may match this instruction. No pointcut matches the read of a constant. */
    public boolean mayBeAdvised(FieldInsnNode instruction, BytecodeType user) {
        FieldModel field = field(instruction, user);
        TypeModel named = field == null ? null : user.resolve(ClassFile.binaryName(instruction.owner));
        boolean write = FieldUse.isWrite(instruction);
        return field != null
                && named != null
                && (write || !field.isStatic() || !field.isFinal())
                && rulesOf(named).stream().anyMatch(rules -> rules.mayAdvise(field, write, named));
    }

    /** Tells whether a guarantee depends on weaving this instruction. */
    public boolean isAdvised(FieldInsnNode instruction, BytecodeType user) {
        FieldModel field = field(instruction, user);
        return field != null
                && rulesOf(field.owner()).stream()
                        .anyMatch(rules -> FieldUse.isWrite(instruction)
                                ? rules.advisesWrite(field, user)
                                : rules.advisesRead(field, user));
    }
}

package io.holdfast.tool.code;

import io.holdfast.internal.model.Code;
import io.holdfast.internal.model.MethodModel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * One read or write of a field, placed where the user wrote it.
 *
 * @param line 0 if the class file has none
 * @param beforeSuper whether it comes before a constructor's {@code super(...)} or {@code this(...)}
 */
public record FieldUse(FieldInsnNode instruction, Code holder, int line, boolean beforeSuper) {
    public static List<FieldUse> allIn(ClassCode code) {
        List<FieldUse> uses = new ArrayList<>();
        for (MethodNode method : code.methods()) {
            new Scan(code, holder(code.type(), method), uses, new HashSet<>())
                    .scan(method, 0, method.name.equals(MethodModel.CONSTRUCTOR));
        }
        return uses;
    }

    public static boolean isWrite(FieldInsnNode instruction) {
        return instruction.getOpcode() == Opcodes.PUTFIELD || instruction.getOpcode() == Opcodes.PUTSTATIC;
    }

    public boolean isWrite() {
        return isWrite(instruction);
    }

    private static Code holder(BytecodeType type, MethodNode method) {
        if (method.name.equals(ClassCode.STATIC_INITIALIZER)) {
            return Code.staticInitializer(type);
        }
        // Any other synthetic method that uses a field acts for a nested class, which has no more right than a lambda.
        BytecodeType.Declaration declaration = type.declaration(method.name, method.desc);
        return declaration == null ? Code.lambda(type) : Code.of(declaration.model());
    }

    private record Scan(ClassCode code, Code holder, List<FieldUse> uses, Set<MethodNode> seen) {
        void scan(MethodNode method, int lineOfCaller, boolean startsBeforeSuper) {
            int line = lineOfCaller;
            boolean beforeSuper = startsBeforeSuper;
            int unconstructed = 0;
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof LineNumberNode number) {
                    // ajc gives line 1 to code of its own.
                    line = number.line > 1 ? number.line : Math.max(1, line);
                } else if (instruction instanceof FieldInsnNode field) {
                    uses.add(new FieldUse(field, holder, line, beforeSuper));
                } else if (instruction.getOpcode() == Opcodes.NEW) {
                    unconstructed++;
                } else if (instruction instanceof MethodInsnNode call) {
                    for (MethodNode moved : code.movedBehind(call)) {
                        if (seen.add(moved)) {
                            scan(moved, line, beforeSuper);
                        }
                    }
                    // The constructor call that belongs to no "new" is the one on this object.
                    if (call.name.equals(MethodModel.CONSTRUCTOR) && --unconstructed < 0) {
                        beforeSuper = false;
                    }
                }
            }
        }
    }
}

package io.holdfast.tool.code;

import io.holdfast.internal.model.Names;
import io.holdfast.tool.classfile.WovenFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Puts the code that Holdfast's weaver has moved back where ajc had it, so that the checker reads one arrangement. */
public final class AjcsArrangement {
    private AjcsArrangement() {}

    static void restore(ClassNode node) {
        Map<String, MethodNode> bodies =
                takeOut(node, method -> Names.isMovedBody(BytecodeType.parameterTypes(method.desc)));
        Map<String, MethodNode> outlined = takeOut(node, method -> method.name.startsWith(WovenFile.OUTLINED));
        if (bodies.isEmpty() && outlined.isEmpty()) {
            return;
        }
        for (MethodNode method : node.methods) {
            for (MethodInsnNode call : ClassCode.calls(method)) {
                MethodNode body = bodies.get(call.name + call.desc);
                if (body != null) {
                    method.instructions = body.instructions;
                    method.tryCatchBlocks = body.tryCatchBlocks;
                    method.maxLocals = body.maxLocals;
                    method.maxStack = body.maxStack;
                }
            }
            int ownLocals = method.maxLocals;
            int ownStack = method.maxStack;
            for (MethodInsnNode call : ClassCode.calls(method)) {
                MethodNode advice = outlined.get(call.name + call.desc);
                if (advice != null) {
                    method.instructions.insertBefore(call, inlined(advice, ownLocals));
                    method.instructions.remove(call);
                    method.maxLocals = Math.max(method.maxLocals, ownLocals + advice.maxLocals);
                    method.maxStack = Math.max(method.maxStack, ownStack + advice.maxStack);
                }
            }
        }
    }

    /** A new label for each one among these instructions, with which to clone them. */
    public static Map<LabelNode, LabelNode> newLabels(List<AbstractInsnNode> steps) {
        Map<LabelNode, LabelNode> labels = new HashMap<>();
        for (AbstractInsnNode step : steps) {
            if (step instanceof LabelNode label) {
                labels.put(label, new LabelNode());
            }
        }
        return labels;
    }

    private static Map<String, MethodNode> takeOut(ClassNode node, Predicate<MethodNode> wanted) {
        Map<String, MethodNode> taken = new HashMap<>();
        node.methods.stream().filter(wanted).forEach(method -> taken.put(method.name + method.desc, method));
        node.methods.removeIf(wanted);
        return taken;
    }

    /** Outlined advice has no exception handler, and one return at its end. */
    private static InsnList inlined(MethodNode advice, int firstSlot) {
        InsnList code = new InsnList();
        int slot = firstSlot;
        for (Type parameter : Type.getArgumentTypes(advice.desc)) {
            code.insert(new VarInsnNode(parameter.getOpcode(Opcodes.ISTORE), slot));
            slot += parameter.getSize();
        }
        List<AbstractInsnNode> steps = List.of(advice.instructions.toArray());
        Map<LabelNode, LabelNode> labels = newLabels(steps);
        for (AbstractInsnNode step : steps) {
            if (step instanceof VarInsnNode use) {
                code.add(new VarInsnNode(use.getOpcode(), firstSlot + use.var));
            } else if (!ControlFlow.isReturn(step)) {
                code.add(step.clone(labels));
            }
        }
        return code;
    }
}

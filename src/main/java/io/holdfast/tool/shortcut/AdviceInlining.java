package io.holdfast.tool.shortcut;

import io.holdfast.tool.code.ControlFlow;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Replaces each call of thin advice, which has no variables or exception handlers, with the advice's code. The class
 * then calls the feature's logic directly. It loses the aspect's long names from its constant pool, and the JVM need
 * not load the aspect. The code is the aspect's own, so the aspects stay the one definition of a rule. Advice that uses
 * anything but public members stays a call.
 */
final class AdviceInlining {
    private final Library library;

    private AdviceInlining(Library library) {
        this.library = library;
    }

    static void apply(List<MethodNode> woven, Library library) {
        AdviceInlining inlining = new AdviceInlining(library);
        for (MethodNode method : woven) {
            boolean again = true;
            while (again) {
                again = false;
                for (MethodInsnNode call : Instructions.callsIn(method)) {
                    again |= inlining.inline(call, method);
                }
            }
        }
    }

    private boolean inline(MethodInsnNode call, MethodNode caller) {
        MethodNode advice = library.aspectMethod(call);
        if (advice == null || !advice.tryCatchBlocks.isEmpty() || call.name.startsWith("ajc$around$")) {
            return false;
        }
        List<AbstractInsnNode> code = Stream.of(advice.instructions.toArray())
                .filter(step -> step.getOpcode() >= 0)
                .toList();
        // Advice that throws stays a call, because the checker would take an inlined throw for the user's own.
        if (!code.stream().allMatch(step -> library.isPortable(step) && step.getOpcode() != Opcodes.ATHROW)) {
            return false;
        }
        List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(call.desc)));
        if (!Modifier.isStatic(advice.access)) {
            parameters.add(0, Type.getObjectType(call.owner));
        }
        if (onlyPassesOn(code, parameters)) {
            caller.instructions.set(call, code.get(parameters.size()).clone(Map.of()));
            return true;
        }
        return substitute(call, advice, parameters, caller);
    }

    /**
     * Tells whether the advice only passes all its parameters, in order, to one method or field instruction. That
     * instruction can then replace the call, however the operands were computed.
     */
    private static boolean onlyPassesOn(List<AbstractInsnNode> code, List<Type> parameters) {
        if (code.size() != parameters.size() + 2
                || !(code.get(parameters.size()) instanceof MethodInsnNode
                        || code.get(parameters.size()) instanceof FieldInsnNode)) {
            return false;
        }
        int slot = 0;
        for (int i = 0; i < parameters.size(); i++) {
            if (!(code.get(i) instanceof VarInsnNode load && Instructions.isLoad(load) && load.var == slot)) {
                return false;
            }
            slot += parameters.get(i).getSize();
        }
        return true;
    }

    private static boolean substitute(
            MethodInsnNode call, MethodNode advice, List<Type> parameters, MethodNode caller) {
        List<List<AbstractInsnNode>> operands = Instructions.operands(call, parameters.size());
        if (operands.size() < parameters.size()) {
            return false;
        }
        Map<Integer, List<AbstractInsnNode>> bySlot = new HashMap<>();
        int slots = 0;
        for (int i = 0; i < parameters.size(); i++) {
            bySlot.put(slots, operands.get(i));
            slots += parameters.get(i).getSize();
        }
        int parameterSlots = slots;
        // Advice that has variables of its own, or assigns a parameter, is not thin.
        if (Stream.of(advice.instructions.toArray())
                .anyMatch(step -> step instanceof IincInsnNode
                        || (step instanceof VarInsnNode use
                                && (use.var >= parameterSlots || !Instructions.isLoad(use))))) {
            return false;
        }
        caller.instructions.insertBefore(call, copy(advice, bySlot));
        operands.forEach(operand -> operand.forEach(caller.instructions::remove));
        caller.instructions.remove(call);
        return true;
    }

    private static InsnList copy(MethodNode advice, Map<Integer, List<AbstractInsnNode>> operands) {
        Map<LabelNode, LabelNode> labels = new HashMap<>();
        for (AbstractInsnNode step : advice.instructions) {
            if (step instanceof JumpInsnNode jump) {
                labels.putIfAbsent(jump.label, new LabelNode());
            }
        }
        LabelNode end = new LabelNode();
        InsnList code = new InsnList();
        for (AbstractInsnNode step : advice.instructions) {
            if (step instanceof VarInsnNode load) {
                code.add(Instructions.copyOf(Objects.requireNonNull(operands.get(load.var))));
            } else if (ControlFlow.isReturn(step)) {
                code.add(new JumpInsnNode(Opcodes.GOTO, end));
            } else if (step.getOpcode() >= 0 || labels.containsKey(step)) {
                code.add(step.clone(labels));
            }
        }
        if (code.getLast() instanceof JumpInsnNode last && last.label == end) {
            code.remove(last);
        }
        if (Stream.of(code.toArray()).anyMatch(step -> step instanceof JumpInsnNode jump && jump.label == end)) {
            code.add(end);
        }
        return code;
    }
}

package io.holdfast.tool.shortcut;

import io.holdfast.internal.model.Names;
import io.holdfast.tool.rewrite.Code;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Trims the copy of around advice that ajc makes for each join point. A copy has one caller, so a parameter that always
 * gets a constant is replaced with that constant. Line numbers and variable names are removed: they are those of the
 * aspect's source, and a debugger would look for them in the user's.
 */
final class AdviceCopies {
    private AdviceCopies() {}

    static boolean isCopy(MethodNode method) {
        return method.name.endsWith("$advice") && Names.isWeaverMade(method.name);
    }

    static void trim(ClassNode node, List<MethodNode> woven) {
        Map<String, List<Map.Entry<MethodNode, MethodInsnNode>>> calls = woven.stream()
                .flatMap(caller -> Instructions.callsIn(caller).stream().map(call -> Map.entry(caller, call)))
                .filter(call -> call.getValue().owner.equals(node.name))
                .collect(Collectors.groupingBy(call -> call.getValue().name + call.getValue().desc));
        for (MethodNode copy : woven.stream().filter(AdviceCopies::isCopy).toList()) {
            copy.localVariables = null;
            Stream.of(copy.instructions.toArray())
                    .filter(LineNumberNode.class::isInstance)
                    .forEach(copy.instructions::remove);
            removeIdleLabels(copy);
            List<Map.Entry<MethodNode, MethodInsnNode>> callers = calls.getOrDefault(Code.key(copy), List.of());
            if (callers.size() == 1) {
                dropConstants(copy, callers.get(0).getValue(), callers.get(0).getKey());
            }
        }
    }

    private static void dropConstants(MethodNode copy, MethodInsnNode call, MethodNode caller) {
        List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(copy.desc)));
        List<List<AbstractInsnNode>> operands = Instructions.operands(call, parameters.size());
        int first = parameters.size() - operands.size();
        for (int i = operands.size() - 1; i >= 0; i--) {
            List<AbstractInsnNode> operand = operands.get(i);
            int slot = parameters.subList(0, first + i).stream()
                    .mapToInt(Type::getSize)
                    .sum();
            if (operand.size() == 1 && Instructions.isConstant(operand.get(0)) && !isAssigned(slot, copy)) {
                replaceVariable(slot, operand.get(0), copy);
                caller.instructions.remove(operand.get(0));
                parameters.remove(first + i);
            }
        }
        copy.desc = Type.getMethodDescriptor(Type.getReturnType(copy.desc), parameters.toArray(Type[]::new));
        call.desc = copy.desc;
    }

    private static boolean isAssigned(int slot, MethodNode method) {
        return Stream.of(method.instructions.toArray())
                .anyMatch(step -> step instanceof VarInsnNode use && use.var == slot && !Instructions.isLoad(use));
    }

    private static void replaceVariable(int slot, AbstractInsnNode constant, MethodNode method) {
        for (AbstractInsnNode step : method.instructions.toArray()) {
            if (step instanceof VarInsnNode use && use.var == slot) {
                method.instructions.set(use, constant.clone(Map.of()));
            }
        }
        Instructions.dropVariable(slot, method);
    }

    /**
     * Removes the labels that nothing refers to, because the other shortcuts expect operands directly before their
     * call. Advice has no switch, so only jumps and exception handlers can refer to a label.
     */
    private static void removeIdleLabels(MethodNode method) {
        Set<LabelNode> used = new HashSet<>();
        method.tryCatchBlocks.forEach(block -> used.addAll(List.of(block.start, block.end, block.handler)));
        for (AbstractInsnNode step : method.instructions) {
            if (step instanceof JumpInsnNode jump) {
                used.add(jump.label);
            }
        }
        Stream.of(method.instructions.toArray())
                .filter(step -> step instanceof LabelNode && !used.contains(step))
                .forEach(method.instructions::remove);
    }
}

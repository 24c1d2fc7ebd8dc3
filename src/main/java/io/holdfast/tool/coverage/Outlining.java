package io.holdfast.tool.coverage;

import io.holdfast.tool.classfile.WovenFile;
import io.holdfast.tool.code.AjcsArrangement;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Moves each {@link Statement} into a synthetic method, and leaves a call. Equal statements of a class share a method.
 * One without a result returns a 0 that its caller drops, because PIT would try what happens without a void call.
 */
final class Outlining {
    private final ClassNode node;
    private final Map<List<Object>, MethodNode> methods = new HashMap<>();
    // Methods with different descriptors share a name, which keeps the class small.
    private final Map<String, Integer> overloads = new HashMap<>();

    Outlining(ClassNode node) {
        this.node = node;
    }

    static boolean isCall(AbstractInsnNode step) {
        return step instanceof MethodInsnNode call && call.name.startsWith(WovenFile.OUTLINED);
    }

    void applyTo(MethodNode method) {
        References references = References.in(method);
        AbstractInsnNode step = method.instructions.getFirst();
        while (step != null) {
            Statement statement = step.getOpcode() > Opcodes.NOP ? StatementReader.at(step, references) : null;
            if (statement == null) {
                step = step.getNext();
                continue;
            }
            List<AbstractInsnNode> steps = statement.steps();
            method.instructions.insertBefore(step, callOf(statement));
            step = steps.get(steps.size() - 1).getNext();
            // A label stays, because a variable's range or a jump from elsewhere may name it.
            steps.stream().filter(old -> !(old instanceof LabelNode)).forEach(method.instructions::remove);
        }
    }

    private InsnList callOf(Statement statement) {
        InsnList call = new InsnList();
        List<Type> parameters = new ArrayList<>();
        Map<List<Object>, Integer> slots = new LinkedHashMap<>();
        statement
                .inputs()
                .forEach((input, type) -> slots.computeIfAbsent(List.of(input.var, type), first -> {
                    int slot = parameters.stream().mapToInt(Type::getSize).sum();
                    call.add(input.clone(Map.of()));
                    parameters.add(type);
                    return slot;
                }));
        boolean isVoid = statement.result().equals(Type.VOID_TYPE);
        Type result = isVoid ? Type.INT_TYPE : statement.result();
        String descriptor = Type.getMethodDescriptor(result, parameters.toArray(Type[]::new));
        MethodNode code = new MethodNode(
                Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
                WovenFile.OUTLINED + overloads.getOrDefault(descriptor, 0),
                descriptor,
                null,
                null);
        copy(statement, slots, parameters.stream().mapToInt(Type::getSize).sum(), code.instructions);
        if (isVoid) {
            code.visitInsn(Opcodes.ICONST_0);
        }
        code.visitInsn(result.getOpcode(Opcodes.IRETURN));

        MethodNode shared = methods.computeIfAbsent(textOf(code), first -> {
            node.methods.add(code);
            overloads.merge(descriptor, 1, Integer::sum);
            return code;
        });
        call.add(new MethodInsnNode(
                Opcodes.INVOKESTATIC, node.name, shared.name, shared.desc, Modifier.isInterface(node.access)));
        if (isVoid) {
            call.add(new InsnNode(Opcodes.POP));
        }
        return call;
    }

    /** The inputs become parameters, and the statement's own variables follow them. */
    private static void copy(Statement statement, Map<List<Object>, Integer> slots, int firstFree, InsnList code) {
        Map<LabelNode, LabelNode> labels = AjcsArrangement.newLabels(statement.steps());
        Map<Integer, Integer> variables = new HashMap<>();
        for (AbstractInsnNode step : statement.steps()) {
            if (step instanceof VarInsnNode load && statement.inputs().containsKey(load)) {
                code.add(new VarInsnNode(
                        load.getOpcode(),
                        Objects.requireNonNull(
                                slots.get(List.of(load.var, statement.inputs().get(load))))));
            } else if (step instanceof VarInsnNode use) {
                variables.putIfAbsent(use.var, firstFree + variables.size());
                code.add(new VarInsnNode(use.getOpcode(), variables.get(use.var)));
            } else if (step.getOpcode() != Opcodes.NOP) {
                code.add(step.clone(labels));
            }
        }
    }

    /** Is equal for two methods that do the same. */
    private static List<Object> textOf(MethodNode code) {
        List<Object> text = new ArrayList<>(List.of(code.desc));
        for (AbstractInsnNode step : code.instructions) {
            text.add(step.getOpcode());
            text.add(step instanceof JumpInsnNode jump ? code.instructions.indexOf(jump.label) : operandsOf(step));
        }
        return text;
    }

    /** Knows the instructions that a {@link StatementReader} accepts. */
    private static Object operandsOf(AbstractInsnNode step) {
        if (step instanceof MethodInsnNode call) {
            return List.of(call.owner, call.name, call.desc);
        } else if (step instanceof FieldInsnNode read) {
            return List.of(read.owner, read.name);
        } else if (step instanceof TypeInsnNode typed) {
            return typed.desc;
        } else if (step instanceof VarInsnNode use) {
            return use.var;
        }
        return step instanceof IntInsnNode constant ? constant.operand : "";
    }
}

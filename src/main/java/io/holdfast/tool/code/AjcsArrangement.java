package io.holdfast.tool.code;

import io.holdfast.internal.ajc.MovedBody;
import io.holdfast.tool.classfile.WovenFile;
import java.lang.reflect.Modifier;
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
    private static final String MARK = Type.getDescriptor(MovedBody.class);

    private AjcsArrangement() {}

    /** Tells whether this is the descriptor of a method into which the weaver has moved a body. */
    public static boolean isMovedBody(String descriptor) {
        return descriptor.contains(MARK);
    }

    static void restore(ClassNode node) {
        Map<String, MethodNode> bodies = new HashMap<>();
        node.methods.stream()
                .filter(method -> isMovedBody(method.desc))
                .forEach(method -> bodies.put(method.name + method.desc, asAjcs(method, node)));
        Map<String, MethodNode> outlined = takeOut(node, method -> method.name.startsWith(WovenFile.OUTLINED));
        Map<String, MethodNode> uses = takeOut(node, method -> method.name.startsWith(WovenFile.ENTITY_FIELD));
        if (bodies.isEmpty() && outlined.isEmpty() && uses.isEmpty()) {
            return;
        }
        for (MethodNode method : node.methods) {
            int ownLocals = method.maxLocals;
            int ownStack = method.maxStack;
            for (MethodInsnNode call : ClassCode.calls(method)) {
                String callee = call.name + call.desc;
                MethodNode body = bodies.get(callee);
                MethodNode use = uses.get(callee);
                MethodNode advice = outlined.get(callee);
                if (body != null) {
                    // The added arguments start with a null.
                    AbstractInsnNode argument;
                    do {
                        argument = call.getPrevious();
                        method.instructions.remove(argument);
                    } while (argument.getOpcode() != Opcodes.ACONST_NULL);
                    method.instructions.set(
                            call, new MethodInsnNode(Opcodes.INVOKESTATIC, node.name, body.name, body.desc, call.itf));
                } else if (use != null) {
                    method.instructions.set(
                            call, use.instructions.getLast().getPrevious().clone(Map.of()));
                } else if (advice != null) {
                    method.instructions.insertBefore(call, inlined(advice, ownLocals));
                    method.instructions.remove(call);
                    method.maxLocals = Math.max(method.maxLocals, ownLocals + advice.maxLocals);
                    method.maxStack = Math.max(method.maxStack, ownStack + advice.maxStack);
                }
            }
        }
    }

    /** Changes a moved body's declaration to ajc's. Its number is one that ajc never gives. */
    private static MethodNode asAjcs(MethodNode body, ClassNode node) {
        String self = Modifier.isStatic(body.access) ? "" : "L" + node.name + ";";
        body.desc = "(" + self + body.desc.substring(1, body.desc.indexOf(MARK))
                + body.desc.substring(body.desc.indexOf(')'));
        body.name += "_aroundBody00";
        body.access |= Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
        return body;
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

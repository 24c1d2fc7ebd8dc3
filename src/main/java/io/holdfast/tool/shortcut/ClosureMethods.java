package io.holdfast.tool.shortcut;

import io.holdfast.internal.ajc.SharedClosure;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.WovenFile;
import io.holdfast.tool.rewrite.Aspects;
import java.lang.invoke.CallSite;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Turns the closure classes that ajc has made for a class, one for each intercepted or hooked method, into methods of
 * that class. A {@link SharedClosure} finds its method by a number, through one lambda for the whole class.
 */
final class ClosureMethods {
    private static final Type ARRAY = Type.getType(Object[].class);
    private static final Type OBJECT = Type.getType(Object.class);
    private static final String HOOKS = Aspects.internalName("io.holdfast.hook.internal.HookAspect");

    private static final Type RUN = Type.getMethodType(LibraryMember.RUN_CLOSURE.descriptor);
    private static final Handle METAFACTORY = new Handle(
            Opcodes.H_INVOKESTATIC,
            Type.getInternalName(LambdaMetafactory.class),
            "metafactory",
            MethodType.methodType(
                            CallSite.class,
                            MethodHandles.Lookup.class,
                            String.class,
                            MethodType.class,
                            MethodType.class,
                            MethodHandle.class,
                            MethodType.class)
                    .toMethodDescriptorString(),
            false);

    private ClosureMethods() {}

    /**
     * Gives the closure classes that are still needed: all of them for a class from before Java 8, which has no
     * lambdas.
     */
    static List<ClassFile> apply(ClassNode node, List<MethodNode> woven, List<ClassFile> closures) {
        if (closures.isEmpty() || (node.version & 0xFFFF) < Opcodes.V1_8) {
            return closures;
        }
        Map<String, Integer> numbers = new HashMap<>();
        List<MethodNode> bodies = new ArrayList<>();
        for (ClassFile closure : closures) {
            numbers.put(closure.name(), bodies.size());
            bodies.add(bodyOf(closure, bodies.size(), node));
        }
        MethodInsnNode lambda = Instructions.callOf(node, addLambda(node, addSwitch(node, bodies)));
        for (MethodNode method : woven) {
            for (AbstractInsnNode step : method.instructions.toArray()) {
                if (step instanceof TypeInsnNode created && numbers.containsKey(created.desc)) {
                    // The next instruction duplicates the new object for its constructor.
                    method.instructions.remove(created.getNext());
                    method.instructions.remove(created);
                } else if (step instanceof MethodInsnNode call && numbers.containsKey(call.owner)) {
                    int number = numbers.get(call.owner);
                    method.instructions.insertBefore(call, creation(call, number, bodies.get(number), lambda));
                    method.instructions.remove(call);
                }
            }
        }
        return List.of();
    }

    /** The code that takes the place of a call of the closure's constructor. The state is on the stack. */
    private static InsnList creation(MethodInsnNode construction, int number, MethodNode body, MethodInsnNode lambda) {
        MethodNode code = new MethodNode();
        boolean kept = isForHook(construction) && !usesState(body);
        if (kept) {
            // The array is left unused, so the JIT compiler drops it.
            code.visitInsn(Opcodes.POP);
            construction.getNext().accept(code);
        }
        code.visitIntInsn(Opcodes.SIPUSH, number);
        lambda.accept(code);
        (kept ? LibraryMember.KEPT_CLOSURE : LibraryMember.NEW_CLOSURE).addTo(code);
        return code.instructions;
    }

    /**
     * Tells whether a closure is made for a hook's advice, the only advice that never reads the closure's state. That
     * call is recognized by its last argument, the join point, which follows the closure.
     */
    private static boolean isForHook(MethodInsnNode construction) {
        return JoinPointConstants.isRead(construction.getNext())
                && construction.getNext().getNext() instanceof MethodInsnNode advice
                && advice.owner.equals(HOOKS);
    }

    /**
     * Tells whether a closure's code reads an element of its state, the array of values that it captured. A load of the
     * array proves nothing, because ajc's code always starts with one.
     */
    private static boolean usesState(MethodNode body) {
        return Stream.of(body.instructions.toArray()).anyMatch(step -> step.getOpcode() == Opcodes.AALOAD);
    }

    /**
     * Turns a closure's {@code run} method into a static method of the class. Its parameters are the closure's state,
     * in the place of {@code this}, and the two values that advice can pass to {@code proceed}, in the place of their
     * array.
     */
    private static MethodNode bodyOf(ClassFile closure, int number, ClassNode node) {
        MethodNode body = Instructions.addHelper(
                node, WovenFile.CLOSURE_CODE + number, Type.getMethodDescriptor(OBJECT, ARRAY, OBJECT, OBJECT));
        Iterator<AbstractInsnNode> steps = closure.readWhole().methods.stream()
                .filter(method -> method.name.equals("run"))
                .flatMap(run -> Stream.of(run.instructions.toArray()))
                .filter(step -> step.getOpcode() >= 0 && step.getOpcode() != Opcodes.GETFIELD)
                .iterator();
        while (steps.hasNext()) {
            AbstractInsnNode step = steps.next();
            if (step instanceof VarInsnNode use && use.var == 1) {
                // An index and the load of that element follow.
                body.visitVarInsn(Opcodes.ALOAD, 1 + steps.next().getOpcode() - Opcodes.ICONST_0);
                steps.next();
            } else if (step instanceof VarInsnNode use && use.var > 1) {
                body.visitVarInsn(use.getOpcode(), use.var + 1);
            } else {
                step.accept(body);
            }
        }
        return body;
    }

    private static MethodNode addSwitch(ClassNode node, List<MethodNode> bodies) {
        MethodNode code = Instructions.addHelper(node, WovenFile.CLOSURE_CODE, RUN.getDescriptor());
        Label[] cases = bodies.stream().map(body -> new Label()).toArray(Label[]::new);
        code.visitVarInsn(Opcodes.ILOAD, 0);
        code.visitTableSwitchInsn(0, cases.length - 1, cases[0], cases);
        for (int i = 0; i < cases.length; i++) {
            code.visitLabel(cases[i]);
            for (int slot = 1; slot < RUN.getArgumentCount(); slot++) {
                code.visitVarInsn(Opcodes.ALOAD, slot);
            }
            Instructions.callOf(node, bodies.get(i)).accept(code);
            code.visitInsn(Opcodes.ARETURN);
        }
        return code;
    }

    /** The JVM makes a class for each instruction that makes a lambda, so there is only this one. */
    private static MethodNode addLambda(ClassNode node, MethodNode run) {
        String descriptor = Type.getMethodDescriptor(Type.getType(SharedClosure.Bodies.class));
        MethodNode code = Instructions.addHelper(node, WovenFile.CLOSURE_CODE, descriptor);
        Handle target =
                new Handle(Opcodes.H_INVOKESTATIC, node.name, run.name, run.desc, Modifier.isInterface(node.access));
        code.visitInvokeDynamicInsn(LibraryMember.RUN_CLOSURE.memberName, descriptor, METAFACTORY, RUN, target, RUN);
        code.visitInsn(Opcodes.ARETURN);
        return code;
    }
}

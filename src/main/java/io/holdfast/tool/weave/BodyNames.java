package io.holdfast.tool.weave;

import io.holdfast.internal.ajc.MovedBody;
import io.holdfast.tool.classfile.MovedCode;
import io.holdfast.tool.coverage.GeneratedMethods;
import io.holdfast.tool.rewrite.Code;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Gives the body of an advised method its name and its {@code this} back, for loggers, stack traces and debuggers.
 *
 * <p>ajc moves the body of {@code save(int)} into a static {@code save_aroundBody0(Order, int)}. This moves it on into a
 * private {@code save(int, MovedBody, byte)}, and leaves a call behind. The local variables keep their numbers, because a method
 * may overwrite the slot of a parameter.
 *
 * <p>The new method is not synthetic, or coverage tools would pass over it. They pass over {@code save(int)} instead, which
 * holds only advice.
 */
final class BodyNames {
    private static final int MOST_PARAMETER_SLOTS = 255;

    private BodyNames() {}

    /** Adds the new methods to ajc's class, and gives the compiler's methods whose bodies they hold. */
    static Set<MethodNode> restore(ClassNode advised, ClassNode compiled) {
        Set<MethodNode> emptied = new HashSet<>();
        Map<String, List<MethodNode>> moved = advised.methods.stream()
                .filter(method -> method.name.matches(".*_aroundBody\\d+") && !isOnlyAFieldUse(method))
                .collect(Collectors.groupingBy(
                        method -> method.name.substring(0, method.name.lastIndexOf("_aroundBody"))));
        for (MethodNode original : compiled.methods) {
            // With several around advices there are several such methods. The user's code is in the one with the lowest
            // number.
            moved.getOrDefault(original.name, List.of()).stream()
                    .filter(body -> MovedCode.takesSame(body, original, advised))
                    .filter(body -> Type.getReturnType(body.desc).equals(Type.getReturnType(original.desc)))
                    .min(Comparator.comparingInt(body -> Integer.parseInt(body.name.replaceFirst(".*_aroundBody", ""))))
                    .filter(body -> Type.getArgumentsAndReturnSizes(body.desc) >> 2 < MOST_PARAMETER_SLOTS)
                    .filter(body -> !GeneratedMethods.isBoilerplate(original, compiled))
                    .ifPresent(body -> {
                        advised.methods.add(rename(body, original, advised));
                        emptied.add(original);
                    });
        }
        return emptied;
    }

    /**
     * Recognizes the {@code NAME_aroundBodyN} of around advice on a field. It holds one field instruction, and must not
     * be taken for the body of a method that has the field's name.
     */
    private static boolean isOnlyAFieldUse(MethodNode method) {
        List<AbstractInsnNode> work = Stream.of(method.instructions.toArray())
                .filter(step -> step.getOpcode() >= 0 && !(step instanceof VarInsnNode))
                .toList();
        return work.size() == 2 && work.get(0) instanceof FieldInsnNode use && method.name.startsWith(use.name + "_");
    }

    private static MethodNode rename(MethodNode body, MethodNode original, ClassNode owner) {
        // EqualsVerifier takes any further instance method named equals for a mistake.
        boolean isStatic = Modifier.isStatic(original.access) || original.name.equals("equals");
        List<Type> given = List.of(Type.getArgumentTypes(body.desc));
        List<Type> parameters = new ArrayList<>(given.subList(isStatic ? 0 : 1, given.size()));
        parameters.addAll(List.of(Type.getType(MovedBody.class), Type.BYTE_TYPE));
        Type result = Type.getReturnType(body.desc);
        MethodNode named = new MethodNode(
                Opcodes.ACC_PRIVATE
                        | (isStatic ? Opcodes.ACC_STATIC : 0)
                        | (original.access & (Opcodes.ACC_SYNTHETIC | Opcodes.ACC_STRICT)),
                original.name,
                Type.getMethodDescriptor(result, parameters.toArray(Type[]::new)),
                null,
                null);
        GeneratedMethods.copyExemptions(original, named);
        Code.move(body, named);
        if (!isStatic && named.localVariables != null) {
            named.localVariables.stream()
                    .filter(variable -> variable.index == 0)
                    .forEach(variable -> variable.name = "this");
        }

        MethodNode call = new MethodNode(body.access, body.name, body.desc, null, null);
        int slot = 0;
        for (Type parameter : given) {
            call.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), slot);
            slot += parameter.getSize();
        }
        call.visitInsn(Opcodes.ACONST_NULL);
        call.visitInsn(Opcodes.ICONST_0);
        call.visitMethodInsn(
                isStatic ? Opcodes.INVOKESTATIC : Opcodes.INVOKESPECIAL,
                owner.name,
                named.name,
                named.desc,
                Modifier.isInterface(owner.access));
        call.visitInsn(result.getOpcode(Opcodes.IRETURN));
        Code.move(call, body);
        return named;
    }
}

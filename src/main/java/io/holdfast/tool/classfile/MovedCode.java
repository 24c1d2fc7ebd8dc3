package io.holdfast.tool.classfile;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Tells the checker and the weaver which overload's body ajc has moved into a static {@code NAME_aroundBodyN}. */
public final class MovedCode {
    private static final Type JOIN_POINT = Type.getObjectType("org/aspectj/lang/JoinPoint");

    private MovedCode() {}

    /** Tells whether the moved code takes the original's {@code this} and parameters, and at most a join point more. */
    public static boolean takesSame(MethodNode moved, MethodNode original, ClassNode owner) {
        List<Type> expected = new ArrayList<>(List.of(Type.getArgumentTypes(original.desc)));
        if (!Modifier.isStatic(original.access)) {
            expected.add(0, Type.getObjectType(owner.name));
        }
        List<Type> actual = List.of(Type.getArgumentTypes(moved.desc));
        if (actual.size() > expected.size()) {
            expected.add(JOIN_POINT);
        }
        return actual.equals(expected);
    }
}

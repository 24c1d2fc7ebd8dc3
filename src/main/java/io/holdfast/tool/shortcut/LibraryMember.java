package io.holdfast.tool.shortcut;

import io.holdfast.cache.internal.Memos;
import io.holdfast.call.internal.RedirectSite;
import io.holdfast.freeze.internal.FrozenState;
import io.holdfast.internal.ajc.SharedClosure;
import io.holdfast.internal.ajc.SharedClosure.Bodies;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.known.KeptResult;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.known.KnownPoint;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.verify.Verifier;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.aspectj.lang.JoinPoint.StaticPart;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Every method and field of the run time that a shortcut looks for or writes a use of. Each is looked up when this class
 * is initialized, so after a member is renamed no class can be woven, and Holdfast's own build fails.
 */
enum LibraryMember {
    LOOKUP(MethodHandles.class, "lookup"),
    DESCRIBE_CLASS(KnownClass.class, "describe", Lookup.class, long.class, int.class, int.class),
    ADD_FIELD(KnownClass.class, "field", String.class, long.class),
    ADD_POINT(KnownClass.class, "point", int.class, char.class, long.class, String.class, String.class, String.class),
    ADD_LAZY_POINT(
            KnownClass.class,
            "lazy",
            int.class,
            char.class,
            long.class,
            String.class,
            String.class,
            String.class,
            Lookup.class),
    PUBLISH_CLASS(KnownClass.class, "publish"),
    HAS_FACTS(KnownPoint.class, "hasFacts", StaticPart.class),
    NEW_CLOSURE(SharedClosure.class, "of", Object[].class, int.class, Bodies.class),
    KEPT_CLOSURE(SharedClosure.class, "keptAt", KnownPoint.class, int.class, Bodies.class),
    RUN_CLOSURE(Bodies.class, "run", int.class, Object[].class, Object.class, Object.class),
    BEGIN_CLASS(Construction.class, "beginClass", StaticPart.class),
    END_CLASS(Construction.class, "endClass", StaticPart.class),
    VERIFY(Verifier.class, "verify", Class.class),
    VERIFY_KNOWN(Verifier.class, "passes", Class.class, KnownClass.class),
    BEGIN_OBJECT(Construction.class, "begin", Object.class),
    BEGIN_OBJECT_KNOWN(Construction.class, "begin", Object.class, KnownClass.class),
    FREEZE(FrozenState.class, "freezeConstructed", Object.class),
    FREEZE_KNOWN(FrozenState.class, "freezeConstructed", Object.class, KnownClass.class),
    FIND_RESULT(Memos.class, "kept", Object.class, StaticPart.class),
    RESULT_OWNER("owner", KeptResult.class),
    RESULT_VALUE("value", KeptResult.class),
    IS_REDIRECTED(RedirectSite.class, "isOn", StaticPart.class, Object.class);

    final String memberName;
    final String descriptor;

    private final int opcode;
    private final String owner;

    /** A public method. */
    LibraryMember(Class<?> owner, String name, Class<?>... parameters) {
        Method method = Reflection.run(() -> owner.getMethod(name, parameters));
        int virtual = owner.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        this.opcode = Modifier.isStatic(method.getModifiers()) ? Opcodes.INVOKESTATIC : virtual;
        this.owner = Type.getInternalName(owner);
        this.memberName = name;
        this.descriptor = Type.getMethodDescriptor(method);
    }

    /** A public instance field, which is read. */
    LibraryMember(String name, Class<?> owner) {
        this.opcode = Opcodes.GETFIELD;
        this.owner = Type.getInternalName(owner);
        this.memberName = name;
        this.descriptor =
                Type.getDescriptor(Reflection.run(() -> owner.getField(name)).getType());
    }

    /** Writes the call or the read. */
    void addTo(MethodVisitor code) {
        if (opcode == Opcodes.GETFIELD) {
            code.visitFieldInsn(opcode, owner, memberName, descriptor);
        } else {
            code.visitMethodInsn(opcode, owner, memberName, descriptor, opcode == Opcodes.INVOKEINTERFACE);
        }
    }

    /** The calls of this very method. */
    List<MethodInsnNode> callsIn(MethodNode method) {
        return Instructions.callsIn(method).stream()
                .filter(call ->
                        call.owner.equals(owner) && call.name.equals(memberName) && call.desc.equals(descriptor))
                .toList();
    }
}

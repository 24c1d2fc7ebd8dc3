package io.holdfast.tool.rewrite;

import io.holdfast.tool.ToolException;
import io.holdfast.tool.classfile.ClassFile;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Computes the stack maps of woven methods. The other methods of their class keep the compiler's. */
public final class StackMaps {
    private StackMaps() {}

    public static void addTo(List<MethodNode> methods, ClassNode owner, ClassFile subject, TypeRelations types) {
        // Before Java 7 a class needs none, and may have subroutines, for which there are none.
        boolean needed = (owner.version & 0xFFFF) >= Opcodes.V1_7;
        ClassWriter writer = new ClassWriter(needed ? ClassWriter.COMPUTE_FRAMES : ClassWriter.COMPUTE_MAXS) {
            @Override
            protected String getCommonSuperClass(String one, String other) {
                return types.commonSuperclass(one, other);
            }
        };
        // ASM's limits are for untrusted input. They are what makes ajc give up on a long method.
        writer.setComputeLimits(Integer.MAX_VALUE, Long.MAX_VALUE);
        writer.visit(owner.version, owner.access, owner.name, null, owner.superName, null);
        List<MethodNode> computed;
        try {
            methods.forEach(method -> method.accept(writer));
            computed = new ClassFile(subject.origin(), writer.toByteArray()).readWhole().methods;
        } catch (MethodTooLargeException e) {
            throw Failures.methodTooLong(subject, e);
        } catch (ToolException e) {
            throw e;
        } catch (RuntimeException e) {
            throw Failures.spoilt(subject, "wrote code for which there are no stack maps (" + e + ")");
        }
        for (int i = 0; i < methods.size(); i++) {
            Code.move(computed.get(i), methods.get(i));
        }
    }
}

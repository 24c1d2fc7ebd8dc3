package io.holdfast.tool.agent;

import io.holdfast.tool.classfile.ClassFile;
import java.lang.reflect.Field;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Stands in for the file of a class that another agent has put into a package of the JDK. For example, a class that
 * JaCoCo has changed reads a field of {@code java.lang.$JaCoCo}, and ajc must see each class whose field is read.
 */
final class InjectedClass {
    private InjectedClass() {}

    /** The class's supertypes and fields, or null if the JVM has no class of this binary name. */
    static @Nullable ClassFile find(String binaryName) {
        Class<?> type = Class.forName(Object.class.getModule(), binaryName);
        if (type == null) {
            return null;
        }
        ClassWriter writer = new ClassWriter(0);
        writer.visit(
                Opcodes.V17,
                type.getModifiers(),
                Type.getInternalName(type),
                null,
                Type.getInternalName(type.isInterface() ? Object.class : type.getSuperclass()),
                Stream.of(type.getInterfaces()).map(Type::getInternalName).toArray(String[]::new));
        for (Field field : type.getDeclaredFields()) {
            writer.visitField(field.getModifiers(), field.getName(), Type.getDescriptor(field.getType()), null, null);
        }
        return new ClassFile(binaryName, writer.toByteArray());
    }
}

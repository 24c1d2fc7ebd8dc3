package io.holdfast.tool.rewrite;

import io.holdfast.MisuseException;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.WovenFile;
import java.nio.ByteBuffer;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ByteVector;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Keeps a class from running where no build can be failed: in an IDE, and in the agent. Its static initializer then
 * throws, and that runs before any other of its code. The class keeps its declarations, so that others can still be
 * compiled and woven against it.
 */
public final class Refusal extends Attribute {
    /** Characters. A constant holds 65,535 bytes, and a character may take three. */
    private static final int LONGEST_MESSAGE = 20_000;

    private final ClassFile refused;

    private Refusal(ClassFile refused) {
        super(WovenFile.REFUSED);
        this.refused = refused;
    }

    /** The class with an initializer that throws a {@link MisuseException} with these reasons. */
    public static ClassFile of(ClassFile file, String reasons) {
        ClassNode node = file.readWhole();
        node.methods.removeIf(method -> method.name.equals(Code.STATIC_INITIALIZER));
        String message = message(file.name(), reasons);
        node.methods.add(throwing(message.substring(0, Math.min(message.length(), LONGEST_MESSAGE))));
        if (file.header().isInterface() && (node.version & 0xFFFF) >= Opcodes.V1_8) {
            node.methods.add(instanceMethod());
        }
        node.visitAttribute(new Refusal(file));
        return new ClassFile(file.origin(), ClassBytes.write(node, file, file));
    }

    /** What the user is told about the class of this internal name. */
    public static String message(String name, String reasons) {
        return "Holdfast does not let " + ClassFile.binaryName(name) + " run until this is fixed:\n" + reasons;
    }

    /** The class as it was before it was refused, or the file itself if it never was. */
    public static ClassFile undo(ClassFile file) {
        ByteBuffer kept = file.mentionsHoldfast() ? file.attribute(WovenFile.REFUSED) : null;
        if (kept == null) {
            return file;
        }
        byte[] bytes = new byte[kept.remaining()];
        kept.get(bytes);
        return new ClassFile(file.origin(), bytes);
    }

    @Override
    protected ByteVector write(ClassWriter writer, byte[] code, int codeLength, int maxStack, int maxLocals) {
        return new ByteVector().putByteArray(refused.bytes(), 0, refused.bytes().length);
    }

    /** The JVM initializes an interface together with its implementations only if it has such a method with a body. */
    private static MethodNode instanceMethod() {
        MethodNode method =
                new MethodNode(Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC, "holdfast$refused", "()V", null, null);
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 1);
        return method;
    }

    private static MethodNode throwing(String message) {
        String exception = Type.getInternalName(MisuseException.class);
        MethodNode initializer = new MethodNode(Opcodes.ACC_STATIC, Code.STATIC_INITIALIZER, "()V", null, null);
        initializer.visitTypeInsn(Opcodes.NEW, exception);
        initializer.visitInsn(Opcodes.DUP);
        initializer.visitLdcInsn(message);
        initializer.visitMethodInsn(Opcodes.INVOKESPECIAL, exception, "<init>", "(Ljava/lang/String;)V", false);
        initializer.visitInsn(Opcodes.ATHROW);
        initializer.visitMaxs(3, 0);
        return initializer;
    }
}

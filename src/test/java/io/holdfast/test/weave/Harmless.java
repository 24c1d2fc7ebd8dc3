package io.holdfast.test.weave;

import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.field.WriteOnce;
import io.holdfast.freeze.Freezable;
import io.holdfast.test.support.Jars;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Map;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Features that change no result, to give to every class of someone else's jar. */
enum Harmless {
    /** A field that nobody uses. It brings the hidden state, which is what makes ajc touch bridges and signatures. */
    WRITE_ONCE {
        @Override
        void give(ClassNode node) {
            node.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_TRANSIENT, "unused", "Ljava/lang/String;", null, null)
                    .visitAnnotation(Type.getDescriptor(WriteOnce.class), true);
        }
    },

    /** Nobody freezes, but field writes and reads of collections are advised, and so is the body of each method. */
    FREEZABLE_AND_INTERCEPTED {
        @Override
        void give(ClassNode node) {
            node.interfaces.add(Type.getInternalName(Freezable.class));
            node.signature = node.signature == null ? null : node.signature + Type.getDescriptor(Freezable.class);
            for (MethodNode method : node.methods) {
                if (method.instructions.size() > 0
                        && (method.access & Opcodes.ACC_SYNTHETIC) == 0
                        && !method.name.startsWith("<")) {
                    AnnotationVisitor list = method.visitAnnotation(Type.getDescriptor(Intercept.class), true)
                            .visitArray("value");
                    list.visit(null, Type.getType(Proceed.class));
                }
            }
        }
    };

    public static final class Proceed implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws Throwable {
            return call.proceed();
        }
    }

    abstract void give(ClassNode node);

    /** Writes a copy of the jar, in which every class but the interfaces has this feature. */
    Path giveTo(Path jar, Path copy) throws IOException {
        Map<String, byte[]> entries = Jars.read(jar);
        entries.replaceAll((name, bytes) -> {
            if (!name.endsWith(".class") || name.endsWith("-info.class")) {
                return bytes;
            }
            ClassNode node = new ClassNode();
            new ClassReader(bytes).accept(node, 0);
            if (!Modifier.isInterface(node.access)) {
                give(node);
            }
            ClassWriter writer = new ClassWriter(0);
            node.accept(writer);
            return writer.toByteArray();
        });
        return Jars.write(copy, entries);
    }
}

package io.holdfast.tool.shortcut;

import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.ClassPath;
import io.holdfast.tool.rewrite.Aspects;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** The code of Holdfast's own classes, for copying into the user's. */
final class Library {
    private final Map<String, Optional<ClassNode>> classes = new HashMap<>();

    /** The advice, test or accessor of one of Holdfast's aspects that a call leads to, or null. */
    @Nullable
    MethodNode aspectMethod(MethodInsnNode call) {
        return call.name.startsWith("ajc$") && !call.itf ? method(call.owner, call.name, call.desc) : null;
    }

    private @Nullable MethodNode method(String owner, String name, String descriptor) {
        return find(owner).stream()
                .flatMap(node -> node.methods.stream())
                .filter(method -> method.name.equals(name) && method.desc.equals(descriptor))
                .findFirst()
                .orElse(null);
    }

    /** Tells whether an instruction of an aspect does the same in any class, of any version. */
    boolean isPortable(AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call) {
            return isForeign(call.owner)
                    || isPublic(
                            call.owner,
                            node -> node.methods.stream()
                                    .filter(method -> method.name.equals(call.name) && method.desc.equals(call.desc))
                                    .map(method -> method.access));
        }
        if (instruction instanceof FieldInsnNode use) {
            return isPublic(
                    use.owner,
                    node -> node.fields.stream()
                            .filter(field -> field.name.equals(use.name))
                            .map(field -> field.access));
        }
        if (instruction instanceof TypeInsnNode use) {
            return isForeign(use.desc) || isPublic(use.desc);
        }
        return !(instruction instanceof InvokeDynamicInsnNode)
                && !(instruction instanceof LdcInsnNode constant && constant.cst instanceof Type);
    }

    /**
     * Tells whether a class is the JDK's or AspectJ's. What an aspect uses of those must be public, so needs no test.
     */
    private static boolean isForeign(String name) {
        return name.startsWith("java/") || name.startsWith("org/aspectj/");
    }

    /**
     * Tells whether a class and a member that it declares or inherits are both public. The function gives the member's
     * access flags in a class that declares it.
     */
    private boolean isPublic(String owner, Function<ClassNode, Stream<Integer>> member) {
        return isPublic(owner)
                && Stream.iterate(find(owner), Optional::isPresent, node -> find(node.orElseThrow().superName))
                        .flatMap(node -> member.apply(node.orElseThrow()))
                        .limit(1)
                        .anyMatch(Modifier::isPublic);
    }

    private boolean isPublic(String name) {
        return find(name).filter(node -> Modifier.isPublic(node.access)).isPresent();
    }

    private Optional<ClassNode> find(String name) {
        return classes.computeIfAbsent(
                name,
                key -> Optional.of(key.replace('/', '.'))
                        .filter(Aspects::isOwn)
                        .map(ClassPath::findOwn)
                        .map(ClassFile::readWhole));
    }
}

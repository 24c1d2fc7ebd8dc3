package io.holdfast.check.internal;

import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the bridge methods that ajc has added and that change where a call goes.
 *
 * <p>ajc takes a method for an override of {@code add(T)} whenever its parameter fits the bound of {@code T}. So it gives
 * a class that only overloads that method, with {@code add(List<T>)}, a bridge {@code add(Object)} to the overload.
 */
public final class AddedBridges {
    private AddedBridges() {}

    /** The source finds a class by its binary name. */
    public static List<MethodNode> falseOnesIn(ClassFile file, Function<String, @Nullable ClassFile> source) {
        if (!WovenFile.isWoven(file)) {
            return List.of();
        }
        ClassNode node = file.readWithCode();
        Hierarchy hierarchy = new Hierarchy(source);
        return node.methods.stream()
                .filter(BytecodeType::isBridge)
                .filter(addedTo(node, WovenFile.original(file)))
                .filter(bridge -> redirects(bridge, node, hierarchy))
                .toList();
    }

    private static Predicate<MethodNode> addedTo(ClassNode node, @Nullable ClassFile original) {
        if (original == null) {
            // A compiler gives its bridges a line, unless it gives none at all. ajc's weaver never does.
            boolean compiledWithLines = node.methods.stream().anyMatch(AddedBridges::hasLine);
            return bridge -> compiledWithLines && !hasLine(bridge);
        }
        Set<String> before = original.readDeclarations().methods.stream()
                .map(method -> method.name + method.desc)
                .collect(Collectors.toSet());
        return bridge -> !before.contains(bridge.name + bridge.desc);
    }

    /** Follows a call as it went without the bridge. Inherited bridges may have led it to the same method already. */
    private static boolean redirects(MethodNode bridge, ClassNode node, Hierarchy hierarchy) {
        String target = BytecodeType.target(bridge);
        if (BytecodeType.parameterTypes(target).equals(BytecodeType.parameterTypes(bridge.desc))) {
            return false;
        }
        Set<String> seen = new HashSet<>();
        String descriptor = bridge.desc;
        while (!descriptor.equals(target) && seen.add(descriptor)) {
            MethodNode inherited = inherited(bridge.name, descriptor, node, hierarchy);
            if (inherited == null || !BytecodeType.isBridge(inherited)) {
                return inherited != null && !isOfDeclaredParent(inherited, node, hierarchy);
            }
            descriptor = BytecodeType.target(inherited);
        }
        return !descriptor.equals(target);
    }

    /** An interface that the user's own aspect has added does need bridges, which only ajc can make. */
    private static boolean isOfDeclaredParent(MethodNode inherited, ClassNode node, Hierarchy hierarchy) {
        ClassFile file = hierarchy.find(node.name);
        ClassFile original = file == null ? null : WovenFile.original(file);
        return Modifier.isAbstract(inherited.access)
                && original != null
                && inherited(inherited.name, inherited.desc, original.readDeclarations(), hierarchy) == null;
    }

    /** The method that the class would inherit: a superclass's, or else an interface's. */
    private static @Nullable MethodNode inherited(String name, String descriptor, ClassNode node, Hierarchy hierarchy) {
        Set<String> ancestors = new LinkedHashSet<>(hierarchy.ancestors(node.superName));
        node.interfaces.forEach(parent -> ancestors.addAll(hierarchy.ancestors(parent)));
        MethodNode ofInterface = null;
        for (String ancestor : ancestors) {
            ClassFile file = hierarchy.find(ancestor);
            for (MethodNode method : file == null ? List.<MethodNode>of() : file.readWithCode().methods) {
                if (method.name.equals(name) && method.desc.equals(descriptor)) {
                    if (file != null && !file.header().isInterface()) {
                        return method;
                    }
                    ofInterface = ofInterface == null ? method : ofInterface;
                }
            }
        }
        return ofInterface;
    }

    private static boolean hasLine(MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof LineNumberNode) {
                return true;
            }
        }
        return false;
    }
}

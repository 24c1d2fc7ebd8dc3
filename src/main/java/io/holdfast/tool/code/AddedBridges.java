package io.holdfast.tool.code;

import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.Hierarchy;
import io.holdfast.tool.classfile.WovenFile;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the bridge methods that ajc has added and that change where a call goes.
 *
 * <p>ajc takes a method for an override of {@code add(T)} whenever its parameter fits the bound of {@code T}. So it gives
 * a class that only overloads that method, with {@code add(List<T>)}, a bridge {@code add(Object)} to the overload.
 */
public final class AddedBridges {
    private AddedBridges() {}

    /**
     * Nothing but the class from before weaving tells who made a bridge, so this finds none where ajc has not kept that.
     *
     * @param source finds a class by its binary name
     */
    public static List<MethodNode> falseOnesIn(ClassFile file, Function<String, @Nullable ClassFile> source) {
        ClassFile original = WovenFile.original(file);
        if (original == null) {
            return List.of();
        }
        ClassNode before = original.readDeclarations();
        Set<String> compiled =
                before.methods.stream().map(method -> method.name + method.desc).collect(Collectors.toSet());
        ClassNode node = file.readWithCode();
        Hierarchy hierarchy = new Hierarchy(source);
        return node.methods.stream()
                .filter(method -> BytecodeType.isBridge(method) && !compiled.contains(method.name + method.desc))
                .filter(bridge -> redirects(bridge, before, hierarchy))
                .toList();
    }

    /**
     * Follows a call as it went before weaving. Inherited bridges may have led it to the same method already, and a method
     * that the class did not inherit then is of a parent that the user's own aspect has declared, which needs its bridge.
     */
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
                return inherited != null;
            }
            descriptor = BytecodeType.target(inherited);
        }
        return !descriptor.equals(target);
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
}

package io.holdfast.tool.weave;

import io.holdfast.internal.hidden.HiddenFields;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.ClassSignature;
import io.holdfast.tool.classfile.Hierarchy;
import io.holdfast.tool.coverage.GeneratedMethods;
import io.holdfast.tool.lint.PlainAjcLimits;
import io.holdfast.tool.rewrite.Checksum;
import io.holdfast.tool.rewrite.ClassBytes;
import io.holdfast.tool.rewrite.Code;
import io.holdfast.tool.rewrite.FinalAssignments;
import io.holdfast.tool.rewrite.StackMaps;
import io.holdfast.tool.rewrite.TypeRelations;
import io.holdfast.tool.rewrite.Verification;
import io.holdfast.tool.rewrite.WovenClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Builds the woven class from the compiler's. From ajc's class it takes the code of the advised methods, and the members,
 * interfaces and annotations that the aspects add. So nothing else that ajc does to a class can reach the user.
 */
final class Mending {
    private Mending() {}

    static WovenClass of(ClassFile compiled, Ajc.Result ajc, Hierarchy hierarchy) {
        ClassNode node = compiled.readWhole();
        ClassFile ofAjc = new ClassFile(compiled.origin(), ajc.advised().getBytes());
        ClassNode advised = ofAjc.readWhole();
        Map<String, MethodNode> originals = new HashMap<>();
        node.methods.forEach(method -> originals.put(Code.key(method), method));
        // The compiler has made every bridge that the class needs.
        advised.methods.removeIf(
                method -> (method.access & Opcodes.ACC_BRIDGE) != 0 && !originals.containsKey(Code.key(method)));
        Verification.compare(compiled, node, advised);
        Set<MethodNode> emptied = BodyNames.restore(advised, node);
        FinalAssignments.addTo(advised);

        List<MethodNode> changed = advised.methods.stream()
                .filter(method -> !Code.isSame(method, originals.get(Code.key(method))))
                .toList();
        if (!addDeclarations(node, advised) && changed.isEmpty()) {
            return WovenClass.unchanged(compiled);
        }
        TypeRelations types = new TypeRelations(compiled, ajc.closures(), hierarchy);
        if (node.methods.stream().allMatch(method -> GeneratedMethods.firstLineOf(method) == 0)) {
            // The class was compiled without lines, and ajc has put all its code on line 1.
            changed.forEach(GeneratedMethods::removeLines);
        }
        StackMaps.addTo(changed, advised, compiled, types);
        Verification.verify(compiled, changed, types);
        for (MethodNode method : changed) {
            MethodNode original = originals.get(Code.key(method));
            if (original == null) {
                add(method, node);
            } else {
                replace(original, method, emptied.contains(original) || GeneratedMethods.isBoilerplate(original, node));
            }
        }
        node.attrs = union(node.attrs, advised.attrs, attribute -> attribute.type);
        node.visitAttribute(new Checksum());
        byte[] bytes = ajc.embed(compiled, ClassBytes.write(node, ofAjc, compiled));
        return new WovenClass(Checksum.fillIn(compiled.origin(), bytes), ajc.closures());
    }

    private static void add(MethodNode method, ClassNode node) {
        node.methods.add(method);
        if (method.name.equals(Code.STATIC_INITIALIZER) || method.name.startsWith("ajc$")) {
            GeneratedMethods.hide(method);
        }
        if (PlainAjcLimits.looksLikeComponent(method, node)) {
            method.visitAnnotation(PlainAjcLimits.NOT_A_PROPERTY, true);
        }
    }

    private static void replace(MethodNode original, MethodNode advised, boolean holdsNoUsersCode) {
        int line = GeneratedMethods.firstLineOf(original);
        restoreSignatures(advised.localVariables, original.localVariables);
        Code.move(advised, original);
        if (holdsNoUsersCode) {
            GeneratedMethods.mark(original, line);
        }
    }

    /** Tells whether there was anything to add. */
    private static boolean addDeclarations(ClassNode node, ClassNode advised) {
        int before = countDeclarations(node);
        node.signature = ClassSignature.expected(node, advised);
        node.interfaces = union(node.interfaces, advised.interfaces, name -> name);
        // ajc makes the hidden fields public, and CDI refuses a scoped bean with a public field.
        advised.fields.stream()
                .filter(field -> field.name.startsWith(HiddenFields.PREFIX))
                .forEach(field -> field.access = (field.access & ~Opcodes.ACC_PUBLIC) | Opcodes.ACC_PROTECTED);
        node.fields = union(node.fields, advised.fields, field -> field.name + field.desc);
        node.visibleAnnotations = union(node.visibleAnnotations, advised.visibleAnnotations, added -> added.desc);
        node.invisibleAnnotations = union(node.invisibleAnnotations, advised.invisibleAnnotations, added -> added.desc);
        return countDeclarations(node) > before;
    }

    private static int countDeclarations(ClassNode node) {
        return node.interfaces.size()
                + node.fields.size()
                + orEmpty(node.visibleAnnotations).size()
                + orEmpty(node.invisibleAnnotations).size();
    }

    /** Gives a debugger the generic types of the local variables back. */
    private static void restoreSignatures(
            @Nullable List<LocalVariableNode> erased, @Nullable List<LocalVariableNode> originals) {
        for (LocalVariableNode variable : orEmpty(erased)) {
            List<LocalVariableNode> candidates = orEmpty(originals).stream()
                    .filter(original -> original.name.equals(variable.name) && original.desc.equals(variable.desc))
                    .toList();
            if (!candidates.isEmpty()
                    && candidates.stream()
                            .allMatch(other -> Objects.equals(other.signature, candidates.get(0).signature))) {
                variable.signature = candidates.get(0).signature;
            }
        }
    }

    private static <T> List<T> union(@Nullable List<T> own, @Nullable List<T> offered, Function<T, String> key) {
        Map<String, T> added = new LinkedHashMap<>();
        orEmpty(offered).forEach(element -> added.put(key.apply(element), element));
        orEmpty(own).forEach(element -> added.remove(key.apply(element)));
        List<T> all = new ArrayList<>(orEmpty(own));
        all.addAll(added.values());
        return all;
    }

    private static <T> List<T> orEmpty(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }
}

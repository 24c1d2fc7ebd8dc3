package io.holdfast.tool.rewrite;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Makes the methods that keep ajc from adding a false bridge. ajc takes {@code add(List)} for an override of an inherited
 * {@code add(T)}, but adds no bridge if the class has an {@code add(Object)}. So the class gets one that only calls the
 * inherited method.
 */
final class BridgeBlockers {
    /** ajc weaves nothing into a method with this attribute. */
    private static final String NOT_TO_BE_WOVEN = "org.aspectj.weaver.AjSynthetic";

    private record Inherited(ClassNode owner, MethodNode method) {}

    private final ClassNode node;
    private final Supertypes supertypes;
    private final List<ClassNode> ancestors;

    private BridgeBlockers(ClassNode node, Supertypes supertypes) {
        this.node = node;
        this.supertypes = supertypes;
        this.ancestors = supertypes.of(node.name);
    }

    /** Empty for nearly all classes. It errs towards a method too many, which changes no call. */
    static List<MethodNode> of(ClassNode node, Supertypes supertypes) {
        return Modifier.isInterface(node.access) ? List.of() : new BridgeBlockers(node, supertypes).all();
    }

    private List<MethodNode> all() {
        Set<String> names = new HashSet<>();
        Set<String> declared = new HashSet<>();
        for (MethodNode own : node.methods) {
            names.add(own.name);
            declared.add(Code.key(own));
        }
        List<MethodNode> blockers = new ArrayList<>();
        for (ClassNode ancestor : ancestors) {
            for (MethodNode generic : ancestor.methods) {
                if (generic.signature != null
                        && names.contains(generic.name)
                        && isInherited(ancestor, generic)
                        && node.methods.stream().anyMatch(own -> mayPassForOverride(own, generic))
                        && declared.add(Code.key(generic))) {
                    implementationOf(generic).flatMap(this::blocker).ifPresent(blockers::add);
                }
            }
        }
        return blockers;
    }

    private boolean isInherited(ClassNode owner, MethodNode method) {
        return !method.name.startsWith("<")
                && (method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) == 0
                && ((method.access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0
                        || Supertypes.inSamePackage(owner.name, node.name));
    }

    /** Tells whether the parameters differ only where the inherited method has a type variable. */
    private static boolean mayPassForOverride(MethodNode own, MethodNode generic) {
        if (!own.name.equals(generic.name) || (own.access & (Opcodes.ACC_STATIC | Opcodes.ACC_BRIDGE)) != 0) {
            return false;
        }
        Type[] mine = Type.getArgumentTypes(own.desc);
        Type[] theirs = Type.getArgumentTypes(generic.desc);
        Set<Integer> variables = TypeVariables.parametersOf(generic.signature);
        return mine.length == theirs.length
                && !variables.isEmpty()
                && IntStream.range(0, mine.length).allMatch(i -> mine[i].equals(theirs[i]) || variables.contains(i));
    }

    /** The method that the JVM selects for a call: a superclass's, or else the most specific interface's. */
    private Optional<Inherited> implementationOf(MethodNode generic) {
        List<Inherited> all = ancestors.stream()
                .flatMap(owner -> owner.methods.stream()
                        .filter(method -> Code.key(method).equals(Code.key(generic)) && isInherited(owner, method))
                        .map(method -> new Inherited(owner, method)))
                .toList();
        List<Inherited> nearest = all.stream()
                .filter(one -> all.stream()
                        .noneMatch(
                                other -> !other.equals(one) && supertypes.isSubtype(other.owner.name, one.owner.name)))
                .toList();
        return Stream.of(
                        all.stream().filter(one -> !Modifier.isInterface(one.owner.access)),
                        nearest.stream().filter(one -> !Modifier.isAbstract(one.method.access)),
                        nearest.stream())
                .flatMap(candidates -> candidates)
                .findFirst();
    }

    /** A final method cannot have one. The JVM refuses the class if ajc adds its bridge then. */
    private Optional<MethodNode> blocker(Inherited inherited) {
        MethodNode method = inherited.method;
        boolean isAbstract = Modifier.isAbstract(method.access);
        if (Modifier.isFinal(method.access) || (isAbstract && !Modifier.isAbstract(node.access))) {
            return Optional.empty();
        }
        int kept = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED | Opcodes.ACC_ABSTRACT;
        MethodNode blocker =
                new MethodNode((method.access & kept) | Opcodes.ACC_SYNTHETIC, method.name, method.desc, null, null);
        blocker.visitAttribute(new EmptyAttribute(NOT_TO_BE_WOVEN));
        if (!isAbstract) {
            callSuper(blocker, inherited.owner);
        }
        return Optional.of(blocker);
    }

    private void callSuper(MethodNode blocker, ClassNode owner) {
        String direct = Stream.concat(Stream.of(node.superName), node.interfaces.stream())
                .filter(name -> supertypes.isSubtype(name, owner.name))
                .findFirst()
                .orElseThrow();
        blocker.visitVarInsn(Opcodes.ALOAD, 0);
        int slot = 1;
        for (Type parameter : Type.getArgumentTypes(blocker.desc)) {
            blocker.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), slot);
            slot += parameter.getSize();
        }
        blocker.visitMethodInsn(
                Opcodes.INVOKESPECIAL, direct, blocker.name, blocker.desc, !direct.equals(node.superName));
        Type result = Type.getReturnType(blocker.desc);
        blocker.visitInsn(result.getOpcode(Opcodes.IRETURN));
        blocker.visitMaxs(Math.max(slot, result.getSize()), slot);
    }
}

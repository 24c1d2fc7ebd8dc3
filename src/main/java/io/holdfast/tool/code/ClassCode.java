package io.holdfast.tool.code;

import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.MovedCode;
import io.holdfast.tool.classfile.WovenFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The code of one class, and the only place that knows how ajc rearranges it.
 *
 * <p>Around advice moves the code of its join point, be it a whole body or one field instruction, into a static method
 * {@code NAME_aroundBodyN}, whose first parameter is the original {@code this}. In its place it leaves a call to a copy
 * of the advice, {@code NAME_aroundBodyN$advice}, or creates a {@code Owner$AjcClosureN}; either leads to the moved code.
 * Further advice moves what was left there in turn. A super call is no join point, so it moves only with its body.
 * In a long method, Holdfast's weaver has moved field instructions into accessors before ajc sees them. It
 * also replaces each closure class by a method of the owner: see {@link WovenFile#CLOSURE_CODE}. {@link AjcsArrangement} undoes
 * what else it rearranges.
 */
public final class ClassCode {
    static final String STATIC_INITIALIZER = "<clinit>";

    private static final String MOVED = "_aroundBody";

    private final BytecodeType type;
    private final ClassNode node;
    private final Map<String, MethodNode> moved = new HashMap<>();

    public ClassCode(BytecodeType type) {
        this.type = type;
        this.node = type.file().readWithCode();
        AjcsArrangement.restore(node);
        for (MethodNode method : node.methods) {
            if (method.name.contains(MOVED) || method.name.startsWith(WovenFile.FIELD_ACCESSOR)) {
                moved.put(method.name + method.desc, method);
            }
        }
    }

    /** Tells whether around advice has moved the body of a method of this name. */
    public static boolean hasMovedBody(ClassFile file, MethodModel method) {
        return file.readDeclarations().methods.stream()
                .anyMatch(moved -> moved.name.startsWith(method.name() + MOVED)
                        || (moved.name.equals(method.name()) && AjcsArrangement.isMovedBody(moved.desc)));
    }

    /** Tells whether an instruction makes a lambda or a method reference. */
    public static boolean makesLambda(InvokeDynamicInsnNode instruction) {
        return instruction.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory");
    }

    public static boolean isClosure(String className) {
        return className.contains(WovenFile.CLOSURE);
    }

    /** Tells whether weaving added this call. */
    public static boolean isWeaverMade(MethodInsnNode call) {
        return Names.isWeaverMade(call.name)
                || isAdvice(call)
                || call.name.equals("hasAspect")
                || call.owner.startsWith("org/aspectj/")
                || isClosure(call.owner);
    }

    public BytecodeType type() {
        return type;
    }

    public ClassNode node() {
        return node;
    }

    /** The methods that the class had before weaving, with its lambdas and its static initializer. */
    public List<MethodNode> methods() {
        return node.methods.stream()
                .filter(method -> !Names.isWeaverMade(method.name))
                .toList();
    }

    /** Gives each instruction with its line, wherever weaving has moved it. */
    public void forEachInstruction(ObjIntConsumer<AbstractInsnNode> action) {
        for (MethodNode method : node.methods) {
            int line = 0;
            for (AbstractInsnNode instruction : method.instructions) {
                line = instruction instanceof LineNumberNode number ? number.line : line;
                action.accept(instruction, line);
            }
        }
    }

    /** Searches every method, those that weaving added too. */
    public boolean anyCall(Predicate<MethodInsnNode> test) {
        return node.methods.stream().flatMap(method -> calls(method).stream()).anyMatch(test);
    }

    /** Tells whether advice of Holdfast's is woven in. Having passed through ajc without the library does not count. */
    public boolean callsHoldfastAdvice() {
        return node.methods.stream()
                .flatMap(method -> calls(method).stream())
                .anyMatch(call -> isAdvice(call) && Names.isHoldfast(ClassFile.binaryName(call.owner)));
    }

    /** ajc fetches an aspect before it calls advice. Holdfast's weaver calls the logic behind the advice instead. */
    private static boolean isAdvice(MethodInsnNode call) {
        return (call.name.equals("aspectOf") && call.desc.equals("()L" + call.owner + ";"))
                || (call.owner.startsWith("io/holdfast/") && call.owner.contains("/internal/"));
    }

    /** Tells whether an aspect declares this method for the class, which then holds only a call into that aspect. */
    public static boolean isIntroduced(MethodNode method) {
        return calls(method).stream().anyMatch(call -> call.name.startsWith("ajc$interMethod$"));
    }

    /** The code that used to stand where this call does. It is empty for a call that weaving did not add. */
    Set<MethodNode> movedBehind(MethodInsnNode call) {
        if (moved.isEmpty()) {
            return Set.of();
        }
        if (isClosure(call.owner) && call.name.equals("<init>")) {
            BytecodeType closure = type.types().require(ClassFile.binaryName(call.owner), "a part of", type);
            return closure == null
                    ? Set.of()
                    : movedBehindCallsIn(closure.file().readWithCode().methods);
        }
        if (call.name.equals(WovenFile.CLOSURE_CODE) && call.getPrevious() instanceof IntInsnNode number) {
            return movedBehindCallsIn(node.methods.stream()
                    .filter(method -> method.name.equals(WovenFile.CLOSURE_CODE + number.operand))
                    .toList());
        }
        MethodNode callee = call.owner.equals(node.name) ? moved.get(call.name + call.desc) : null;
        if (callee == null) {
            return Set.of();
        }
        return callee.name.endsWith("$advice") ? movedBehindCallsIn(List.of(callee)) : Set.of(callee);
    }

    /** The call behind javac's accessor for {@code Own.super.m()}, whose first argument is the object. Else this call. */
    MethodInsnNode behindAccessor(MethodInsnNode call) {
        if (!call.name.startsWith("access$") || !call.owner.equals(node.name)) {
            return call;
        }
        return node.methods.stream()
                .filter(method -> method.name.equals(call.name) && (method.access & Opcodes.ACC_SYNTHETIC) != 0)
                .flatMap(method -> calls(method).stream())
                .findFirst()
                .orElse(call);
    }

    /** Tells whether ajc moved this read into a method that returns a narrower type, and left out the cast. */
    public boolean lacksCast(FieldInsnNode read) {
        AbstractInsnNode next = read.getNext();
        return next != null
                && next.getOpcode() == Opcodes.ARETURN
                && moved.values().stream()
                        .filter(method -> method.instructions.contains(next))
                        .anyMatch(method -> isNarrower(Type.getReturnType(method.desc), Type.getType(read.desc)));
    }

    /** Tells whether ajc moved this use into a method that takes its target as something other than this class. */
    public boolean widensTarget(FieldInsnNode use) {
        return moved.values().stream()
                .filter(method -> method.instructions.contains(use))
                .map(method -> type.resolve(Type.getArgumentTypes(method.desc)[0].getClassName()))
                .anyMatch(target -> target != null && !target.isA(type.name()));
    }

    /** The JVM does not verify interface types. */
    private boolean isNarrower(Type result, Type field) {
        if (result.getSort() == Type.ARRAY) {
            return field.getSort() != Type.ARRAY || isNarrower(component(result), component(field));
        }
        TypeModel model = result.equals(field) ? null : type.resolve(result.getClassName());
        return model != null && !model.isInterface() && model.isA(field.getClassName());
    }

    private static Type component(Type array) {
        return Type.getType(array.getDescriptor().substring(1));
    }

    /** The method, and then each place that its whole body was moved to. The last holds what the user wrote. */
    public List<MethodNode> layers(MethodNode method) {
        List<MethodNode> layers = new ArrayList<>();
        MethodNode layer = method;
        while (layer != null && !layers.contains(layer)) {
            layers.add(layer);
            layer = nextLayer(layer, method);
        }
        return layers;
    }

    private @Nullable MethodNode nextLayer(MethodNode layer, MethodNode method) {
        return movedBehindCallsIn(List.of(layer)).stream()
                .filter(candidate ->
                        candidate.name.startsWith(method.name + MOVED) && MovedCode.takesSame(candidate, method, node))
                .findFirst()
                .orElse(null);
    }

    private Set<MethodNode> movedBehindCallsIn(List<MethodNode> methods) {
        Set<MethodNode> found = new LinkedHashSet<>();
        methods.forEach(method -> calls(method).forEach(call -> found.addAll(movedBehind(call))));
        return found;
    }

    static List<MethodInsnNode> calls(MethodNode method) {
        List<MethodInsnNode> calls = new ArrayList<>();
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof MethodInsnNode call) {
                calls.add(call);
            }
        }
        return calls;
    }
}

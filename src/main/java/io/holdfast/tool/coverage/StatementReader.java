package io.holdfast.tool.coverage;

import io.holdfast.internal.model.FieldUses;
import io.holdfast.tool.classfile.WovenFile;
import io.holdfast.tool.code.ClassCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Finds the longest {@link Statement} that starts at an instruction and has a branch or a call of a void method. It
 * follows the operand stack through the few kinds of instruction that ajc puts around advice, and stops at any other.
 */
final class StatementReader {
    private static final Type OBJECT = Type.getType(Object.class);

    /** What the load instructions push, in the order of their opcodes. */
    private static final List<Type> LOADED =
            List.of(Type.INT_TYPE, Type.LONG_TYPE, Type.FLOAT_TYPE, Type.DOUBLE_TYPE, OBJECT);

    /** Keeps the search short, and the inputs within the 255 slots that the JVM allows for parameters. */
    private static final int MOST_STEPS = 127;

    private record Value(Type type, AbstractInsnNode source) {}

    private final References outside;
    private final References inside = new References();
    private final List<AbstractInsnNode> steps = new ArrayList<>();
    private final Map<VarInsnNode, Type> inputs = new LinkedHashMap<>();
    private final List<Integer> assigned = new ArrayList<>();
    private final Map<LabelNode, List<Value>> ahead = new HashMap<>();
    private List<Value> stack = new ArrayList<>();
    private boolean reachable = true;
    private boolean counted;
    private @Nullable Statement longest;

    private StatementReader(References ofMethod) {
        this.outside = ofMethod;
    }

    static @Nullable Statement at(AbstractInsnNode first, References ofMethod) {
        StatementReader reader = new StatementReader(ofMethod);
        AbstractInsnNode step = first;
        while (step != null && (step instanceof LabelNode label ? reader.pass(label) : reader.take(step))) {
            step = step.getNext();
        }
        return reader.longest;
    }

    private boolean pass(LabelNode label) {
        List<Value> arriving = ahead.remove(label);
        if (arriving != null) {
            if (reachable && !typesOf(arriving).equals(typesOf(stack))) {
                return false;
            }
            stack = arriving;
            reachable = true;
            steps.add(label);
            // The two ways of around advice with a test meet here, each with the value that was read.
            if (stack.size() == 1
                    && isCallOrCast(stack.get(0).source())
                    && end(stack.get(0).type())) {
                return false;
            }
            endIfEmpty();
        }
        return outside.to(label) == inside.to(label);
    }

    private boolean take(AbstractInsnNode step) {
        if (!reachable || steps.size() >= MOST_STEPS || !execute(step)) {
            return false;
        }
        steps.add(step);
        inside.add(step);
        endIfEmpty();
        return true;
    }

    private void endIfEmpty() {
        if (stack.isEmpty()) {
            end(Type.VOID_TYPE);
        }
    }

    private boolean end(Type result) {
        boolean whole = counted
                && ahead.isEmpty()
                && assigned.stream().allMatch(slot -> inside.toVariable(slot) == outside.toVariable(slot));
        if (whole) {
            longest = new Statement(List.copyOf(steps), typedInputs(), result);
        }
        return whole;
    }

    /** Where any object will do, an input takes the type that another use of its variable demands, to be passed once. */
    private Map<VarInsnNode, Type> typedInputs() {
        Map<Integer, Type> narrower = new HashMap<>();
        inputs.forEach(
                (load, type) -> narrower.merge(load.var, type, (first, next) -> first.equals(OBJECT) ? next : first));
        Map<VarInsnNode, Type> typed = new LinkedHashMap<>(inputs);
        typed.replaceAll((load, type) -> type.equals(OBJECT) ? narrower.getOrDefault(load.var, type) : type);
        return typed;
    }

    private boolean execute(AbstractInsnNode step) {
        int opcode = step.getOpcode();
        if (step instanceof MethodInsnNode call) {
            return call(call);
        } else if (step instanceof JumpInsnNode jump) {
            return jump(jump);
        } else if (step instanceof VarInsnNode use) {
            return use(use);
        } else if (step instanceof FieldInsnNode read) {
            return opcode == Opcodes.GETSTATIC
                    && read.name.startsWith(FieldUses.JOIN_POINT)
                    && push(Type.getType(read.desc), read);
        } else if (step instanceof TypeInsnNode typed) {
            return convert(typed);
        } else if (isIntConstant(step)) {
            return push(Type.INT_TYPE, step);
        }
        return switch (opcode) {
            case Opcodes.NOP -> true;
            case Opcodes.ACONST_NULL -> push(OBJECT, step);
            case Opcodes.I2L, Opcodes.F2D, Opcodes.I2D, Opcodes.L2D ->
                pop(OBJECT) && push(opcode == Opcodes.I2L ? Type.LONG_TYPE : Type.DOUBLE_TYPE, step);
            case Opcodes.POP, Opcodes.POP2 -> isCallOrCast(top()) && pop(OBJECT);
            case Opcodes.DUP -> isOwnArray(top()) && stack.add(stack.get(stack.size() - 1));
            case Opcodes.AASTORE -> popTwo() && isOwnArray(top()) && pop(OBJECT);
            default -> false;
        };
    }

    private boolean call(MethodInsnNode call) {
        boolean isGetClass = call.name.equals("getClass") && call.owner.equals(OBJECT.getInternalName());
        // A method that calls accessors is a long one, whose thousands of calls must not each get a further method.
        if (call.getOpcode() == Opcodes.INVOKESPECIAL
                || call.name.startsWith(WovenFile.FIELD_ACCESSOR)
                || !(isGetClass || ClassCode.isWeaverMade(call))) {
            return false;
        }
        Type[] parameters = Type.getArgumentTypes(call.desc);
        for (int i = parameters.length - 1; i >= 0; i--) {
            if (!pop(parameters[i])) {
                return false;
            }
        }
        if (call.getOpcode() != Opcodes.INVOKESTATIC && !pop(Type.getObjectType(call.owner))) {
            return false;
        }
        Type result = Type.getReturnType(call.desc);
        counted |= result.equals(Type.VOID_TYPE);
        return result.equals(Type.VOID_TYPE) || push(result, call);
    }

    private boolean jump(JumpInsnNode jump) {
        int opcode = jump.getOpcode();
        boolean isWeavers = switch (opcode) {
            case Opcodes.GOTO -> !ahead.isEmpty();
            case Opcodes.IFEQ, Opcodes.IFNE -> isTest(top()) && pop(OBJECT);
            // A test may start by comparing two of the objects that it is given.
            case Opcodes.IF_ACMPEQ, Opcodes.IF_ACMPNE -> callsTest(jump.getNext()) && popTwo();
            default -> false;
        };
        if (!isWeavers) {
            return false;
        }
        // A jump back never meets its label, so the statement then has no end.
        ahead.put(jump.label, new ArrayList<>(stack));
        reachable = opcode != Opcodes.GOTO;
        counted = true;
        return true;
    }

    /** The only variable that a statement assigns is the array of a closure. */
    private boolean use(VarInsnNode use) {
        int opcode = use.getOpcode();
        if (opcode >= Opcodes.ILOAD && opcode <= Opcodes.ALOAD) {
            return assigned.contains(use.var) ? push(OBJECT, use) : input(use, LOADED.get(opcode - Opcodes.ILOAD));
        }
        AbstractInsnNode value = top();
        return value != null && value.getOpcode() == Opcodes.ANEWARRAY && pop(OBJECT) && assigned.add(use.var);
    }

    private boolean convert(TypeInsnNode step) {
        Type named = Type.getObjectType(step.desc);
        return switch (step.getOpcode()) {
            case Opcodes.CHECKCAST -> pop(OBJECT) && push(named, step);
            case Opcodes.INSTANCEOF -> isHoldfasts(step.desc) && pop(OBJECT) && push(Type.INT_TYPE, step);
            case Opcodes.ANEWARRAY -> named.equals(OBJECT) && pop(OBJECT) && push(OBJECT, step);
            default -> false;
        };
    }

    private boolean input(VarInsnNode step, Type type) {
        inputs.put(step, type);
        return push(type, step);
    }

    private boolean push(Type type, AbstractInsnNode source) {
        return stack.add(new Value(type, source));
    }

    /** An object that comes from outside gets the type that its user demands, so no further class is named. */
    private boolean pop(Type demanded) {
        if (stack.isEmpty()) {
            return false;
        }
        AbstractInsnNode source = stack.remove(stack.size() - 1).source();
        if (source instanceof VarInsnNode load) {
            inputs.replace(load, OBJECT, demanded);
        }
        return true;
    }

    private boolean popTwo() {
        boolean first = pop(OBJECT);
        return first && pop(OBJECT);
    }

    private @Nullable AbstractInsnNode top() {
        return stack.isEmpty() ? null : stack.get(stack.size() - 1).source();
    }

    private boolean isOwnArray(@Nullable AbstractInsnNode source) {
        return source instanceof VarInsnNode load
                ? assigned.contains(load.var)
                : source != null && source.getOpcode() == Opcodes.ANEWARRAY;
    }

    /** Tells a pointcut's test from a condition of the user's. ajc negates a test by pushing 0 or 1. */
    private static boolean isTest(@Nullable AbstractInsnNode source) {
        return source instanceof MethodInsnNode call
                ? isHoldfasts(call.owner) && call.owner.contains("/internal/")
                : source != null && (isIntConstant(source) || source.getOpcode() == Opcodes.INSTANCEOF);
    }

    private static boolean callsTest(AbstractInsnNode first) {
        AbstractInsnNode step = first;
        while (step.getOpcode() == Opcodes.ALOAD) {
            step = step.getNext();
        }
        return step instanceof MethodInsnNode && isTest(step);
    }

    private static boolean isHoldfasts(String internalName) {
        return internalName.startsWith("io/holdfast/");
    }

    private static boolean isCallOrCast(@Nullable AbstractInsnNode source) {
        return source instanceof MethodInsnNode || (source != null && source.getOpcode() == Opcodes.CHECKCAST);
    }

    private static boolean isIntConstant(AbstractInsnNode step) {
        int opcode = step.getOpcode();
        return (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.ICONST_5)
                || opcode == Opcodes.BIPUSH
                || opcode == Opcodes.SIPUSH;
    }

    private static List<Type> typesOf(List<Value> values) {
        return values.stream().map(Value::type).toList();
    }
}

package io.holdfast.tool.coverage;

import io.holdfast.internal.model.MethodModel;
import io.holdfast.tool.code.ClassCode;
import io.holdfast.tool.code.ControlFlow;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Takes after advice off the last line of a method. ajc turns each return into a jump to one exit at the end, and puts the
 * handler for exceptions there too. So the last line would count as covered whichever way the method was left, and PIT
 * would find one return in the place of all.
 *
 * <p>Each return gets its own copy of the exit. A handler moves before the first line, where it belongs to none.
 */
final class Exits {
    /** The calls that give the same empty value each time. */
    private static final Pattern EMPTY_VALUE =
            Pattern.compile("java/util/(Collections|Optional|List|Set|Map)\\.(of|empty(|List|Set|Map))\\(\\)");

    private final MethodNode method;
    private final Rearrangement code;
    private final Set<AbstractInsnNode> targets = new HashSet<>();

    private Exits(MethodNode method) {
        this.method = method;
        this.code = new Rearrangement(method);
        method.instructions.forEach(step -> targets.addAll(References.targetsOf(step)));
        method.tryCatchBlocks.forEach(block -> targets.add(block.handler));
    }

    /** The method's advice must have been {@linkplain Outlining outlined}. */
    static void separate(MethodNode method) {
        Exits exits = new Exits(method);
        for (AbstractInsnNode step : method.instructions.toArray()) {
            if (step.getOpcode() == Opcodes.GOTO) {
                exits.copyExit((JumpInsnNode) step);
            }
        }
        // Other tools expect a constructor to start with its call of super.
        if (!method.name.equals(MethodModel.CONSTRUCTOR)) {
            exits.moveHandlers();
        }
        exits.code.finish();
    }

    private void copyExit(JumpInsnNode jump) {
        List<AbstractInsnNode> exit = adviceFrom(jump.label);
        if (exit.isEmpty() || !ControlFlow.isReturn(exit.get(exit.size() - 1))) {
            return;
        }
        AbstractInsnNode source = sourceOfResult(jump, exit);
        for (AbstractInsnNode step : exit) {
            // PIT knows that it is no use to make "return 0" return 0, but only if the two instructions are adjacent.
            boolean isResult = source != jump && step == exit.get(exit.size() - 2);
            code.insertBefore(jump, (isResult ? source : step).clone(Map.of()), step);
        }
        code.remove(jump);
    }

    /** The instruction that gives the value which the exit returns, if it can be repeated there. Or else the jump. */
    private AbstractInsnNode sourceOfResult(JumpInsnNode jump, List<AbstractInsnNode> exit) {
        if (!(onlyWayTo(jump) instanceof VarInsnNode store) || !isStore(store)) {
            return jump;
        }
        AbstractInsnNode source = onlyWayTo(store);
        boolean repeatable = source instanceof VarInsnNode load
                ? !isStore(load)
                        && exit.stream().noneMatch(step -> step instanceof VarInsnNode use && use.var == load.var)
                : isConstant(source);
        if (!repeatable) {
            return jump;
        }
        Set<Integer> holders = new HashSet<>(Set.of(store.var));
        boolean onTop = false;
        for (AbstractInsnNode step : exit.subList(0, exit.size() - 1)) {
            if (step instanceof VarInsnNode use && isStore(use)) {
                if (!onTop) {
                    return jump;
                }
                holders.add(use.var);
            }
            onTop = step instanceof VarInsnNode use && !isStore(use) && holders.contains(use.var);
        }
        return onTop ? source : jump;
    }

    /** The instruction before this one, or a label between them to which some code jumps. */
    private AbstractInsnNode onlyWayTo(AbstractInsnNode step) {
        AbstractInsnNode previous = step.getPrevious();
        while (previous != null && previous.getOpcode() <= Opcodes.NOP && !targets.contains(previous)) {
            previous = previous.getPrevious();
        }
        return previous == null ? step : previous;
    }

    private void moveHandlers() {
        Set<LabelNode> seen = new HashSet<>();
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            List<AbstractInsnNode> handler = seen.add(block.handler) ? adviceFrom(block.handler) : List.of();
            if (!handler.isEmpty() && handler.get(handler.size() - 1).getOpcode() == Opcodes.ATHROW) {
                code.copyHandlerToFront(block.handler, handler);
            }
        }
    }

    /**
     * The instructions from a label up to a return or a throw, without the jumps between them. The list is empty unless
     * they are only calls of advice, on no line of their own, and the code before the label does not run into them.
     */
    private static List<AbstractInsnNode> adviceFrom(LabelNode label) {
        AbstractInsnNode previous = label;
        while (previous != null && previous.getOpcode() < 0) {
            previous = previous.getPrevious();
        }
        if (previous == null || Rearrangement.fallsThrough(previous)) {
            return List.of();
        }
        List<AbstractInsnNode> steps = new ArrayList<>();
        Set<AbstractInsnNode> seen = new HashSet<>();
        for (AbstractInsnNode step = label; step != null && seen.add(step); step = step.getNext()) {
            int opcode = step.getOpcode();
            if (opcode == Opcodes.GOTO) {
                step = ((JumpInsnNode) step).label;
            } else if (opcode == Opcodes.ATHROW || ControlFlow.isReturn(step)) {
                steps.add(step);
                return steps.stream().anyMatch(Outlining::isCall) ? steps : List.of();
            } else if (mayBeWoven(step)) {
                steps.add(step);
            } else if (opcode != Opcodes.NOP && !(step instanceof LabelNode)) {
                break;
            }
        }
        return List.of();
    }

    /** The exit of a constructor may also assign its final fields. */
    private static boolean mayBeWoven(AbstractInsnNode step) {
        int opcode = step.getOpcode();
        return step instanceof MethodInsnNode call
                ? ClassCode.isWeaverMade(call)
                : (step instanceof VarInsnNode && opcode != Opcodes.RET)
                        || step instanceof FieldInsnNode
                        || opcode == Opcodes.CHECKCAST
                        || (opcode >= Opcodes.POP && opcode <= Opcodes.SWAP)
                        || isConstant(step);
    }

    private static boolean isStore(VarInsnNode use) {
        return use.getOpcode() >= Opcodes.ISTORE && use.getOpcode() <= Opcodes.ASTORE;
    }

    private static boolean isConstant(AbstractInsnNode step) {
        return step instanceof MethodInsnNode call
                ? EMPTY_VALUE.matcher(call.owner + "." + call.name + call.desc).lookingAt()
                : step.getOpcode() >= Opcodes.ACONST_NULL && step.getOpcode() <= Opcodes.LDC;
    }
}

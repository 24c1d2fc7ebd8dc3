package io.holdfast.tool.coverage;

import io.holdfast.tool.code.ControlFlow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Copies instructions to other places in their method, where each has the exception handlers of its original. */
final class Rearrangement {
    private final MethodNode method;
    private final InsnList code;
    private final Map<AbstractInsnNode, List<TryCatchBlockNode>> handlers = new HashMap<>();
    private @Nullable LabelNode body;
    private boolean changed;

    Rearrangement(MethodNode method) {
        this.method = method;
        this.code = method.instructions;
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            for (AbstractInsnNode step = block.start; step != block.end; step = step.getNext()) {
                handlers.computeIfAbsent(step, first -> new ArrayList<>()).add(block);
            }
        }
    }

    static boolean fallsThrough(AbstractInsnNode step) {
        int opcode = step.getOpcode();
        return !(opcode == Opcodes.GOTO
                || opcode == Opcodes.ATHROW
                || opcode == Opcodes.RET
                || ControlFlow.isReturn(step)
                || step instanceof TableSwitchInsnNode
                || step instanceof LookupSwitchInsnNode);
    }

    void insertBefore(AbstractInsnNode place, AbstractInsnNode copy, AbstractInsnNode original) {
        code.insertBefore(place, copy);
        handlers.put(copy, handlersOf(original));
        changed = true;
    }

    void remove(AbstractInsnNode step) {
        code.remove(step);
    }

    /** The method then starts with a jump over its handlers. */
    void copyHandlerToFront(LabelNode handler, List<AbstractInsnNode> steps) {
        LabelNode place = body != null ? body : startWithJump();
        LabelNode start = new LabelNode();
        code.insertBefore(place, start);
        steps.forEach(step -> insertBefore(place, step.clone(Map.of()), step));
        method.tryCatchBlocks.stream()
                .filter(block -> block.handler == handler)
                .forEach(block -> block.handler = start);
    }

    private LabelNode startWithJump() {
        AbstractInsnNode oldStart = code.getFirst();
        LabelNode newStart = new LabelNode();
        LabelNode target = new LabelNode();
        code.insertBefore(oldStart, newStart);
        code.insertBefore(oldStart, new JumpInsnNode(Opcodes.GOTO, target));
        code.insertBefore(oldStart, target);
        if (method.localVariables != null) {
            // Tools find the names of the parameters among the variables that start with the method.
            method.localVariables.stream()
                    .filter(variable -> variable.start == oldStart)
                    .forEach(variable -> variable.start = newStart);
        }
        body = target;
        return target;
    }

    /** Drops the originals that nothing leads to any more, and writes the table of handlers anew. */
    void finish() {
        if (!changed) {
            return;
        }
        Set<AbstractInsnNode> reachable = reachable();
        for (AbstractInsnNode step : code.toArray()) {
            if (step.getOpcode() >= 0 && !reachable.contains(step)) {
                code.remove(step);
            }
        }
        // The JVM refuses a line or a variable that starts after the last instruction.
        Stream.of(code.toArray())
                .filter(step -> step instanceof LineNumberNode line && isAtEnd(line.start))
                .forEach(code::remove);
        method.tryCatchBlocks = new ArrayList<>(method.tryCatchBlocks.stream()
                .flatMap(block -> rangesOf(block).stream())
                .toList());
        if (method.localVariables != null) {
            method.localVariables.removeIf(variable -> isAtEnd(variable.start));
        }
    }

    private Set<AbstractInsnNode> reachable() {
        Set<AbstractInsnNode> reached = new HashSet<>();
        Deque<AbstractInsnNode> pending = new ArrayDeque<>(List.of(code.getFirst()));
        while (!pending.isEmpty()) {
            AbstractInsnNode step = pending.remove();
            if (reached.add(step)) {
                pending.addAll(References.targetsOf(step));
                if (step.getOpcode() >= 0) {
                    handlersOf(step).forEach(block -> pending.add(block.handler));
                }
                if (fallsThrough(step) && step.getNext() != null) {
                    pending.add(step.getNext());
                }
            }
        }
        return reached;
    }

    private List<TryCatchBlockNode> rangesOf(TryCatchBlockNode block) {
        List<TryCatchBlockNode> ranges = new ArrayList<>();
        boolean open = false;
        for (AbstractInsnNode step : code.toArray()) {
            if (step.getOpcode() >= 0 && handlersOf(step).contains(block) != open) {
                LabelNode edge = labelBefore(step);
                open = !open;
                if (open) {
                    ranges.add(new TryCatchBlockNode(edge, edge, block.handler, block.type));
                } else {
                    ranges.get(ranges.size() - 1).end = edge;
                }
            }
        }
        if (open) {
            LabelNode end = new LabelNode();
            code.add(end);
            ranges.get(ranges.size() - 1).end = end;
        }
        return ranges;
    }

    private LabelNode labelBefore(AbstractInsnNode step) {
        if (step.getPrevious() instanceof LabelNode label) {
            return label;
        }
        LabelNode label = new LabelNode();
        code.insertBefore(step, label);
        return label;
    }

    private List<TryCatchBlockNode> handlersOf(AbstractInsnNode step) {
        return handlers.getOrDefault(step, List.of());
    }

    private static boolean isAtEnd(LabelNode label) {
        AbstractInsnNode next = label;
        while (next != null && next.getOpcode() < 0) {
            next = next.getNext();
        }
        return next == null;
    }
}

package io.holdfast.tool.code;

import io.holdfast.internal.model.TypeModel;
import io.holdfast.tool.ToolException;
import io.holdfast.tool.classfile.ClassFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * The paths through one body, along jumps and from each instruction to the handlers of what it can throw. Conditions
 * are not evaluated, so every branch counts as possible.
 */
public final class ControlFlow {
    private static final int UNREACHED = Integer.MAX_VALUE;

    private final ClassCode code;
    private final BytecodeType type;
    private final MethodNode body;
    private final BiFunction<AbstractInsnNode, Frame<BasicValue>, List<String>> thrownTypes;
    private final List<Set<Integer>> successors = new ArrayList<>();
    private final ValueOrigins origins = new ValueOrigins();
    private final Analyzer<BasicValue> flow = new Analyzer<>(origins) {
        @Override
        protected void newControlFlowEdge(int from, int to) {
            successors.get(from).add(to);
        }
    };

    public ControlFlow(ClassCode code, MethodNode body, FieldRules fieldRules) {
        this(code, body, new ThrownTypes(code, fieldRules)::at);
    }

    /** Lets every instruction throw anything, so that no path at all is left out. */
    public static ControlFlow strict(ClassCode code, MethodNode body) {
        return new ControlFlow(code, body, (instruction, frame) -> List.of(ThrownTypes.ANYTHING));
    }

    private ControlFlow(
            ClassCode code,
            MethodNode body,
            BiFunction<AbstractInsnNode, Frame<BasicValue>, List<String>> thrownTypes) {
        this.code = code;
        this.type = code.type();
        this.body = body;
        this.thrownTypes = thrownTypes;
        body.instructions.forEach(instruction -> successors.add(new HashSet<>()));
        try {
            // ASM would otherwise take a long method for an invalid one.
            flow.setComputeLimits(Integer.MAX_VALUE, Long.MAX_VALUE);
            flow.analyze(type.name().replace('.', '/'), body);
        } catch (AnalyzerException e) {
            throw new ToolException(
                    type.file().origin() + " has invalid code in the method " + body.name + ". Build it again.", e);
        }
    }

    /**
     * The first line at which the body can return normally without having made such a call on {@code this}, or 0 if
     * that return has no line. A call that throws has been made.
     */
    public OptionalInt firstReturnWithout(Predicate<MethodInsnNode> required) {
        int[] lines = new Search(required).run();
        return IntStream.range(0, lines.length)
                .filter(index -> lines[index] != UNREACHED && isReturn(body.instructions.get(index)))
                .map(index -> lines[index])
                .min();
    }

    public static boolean isReturn(AbstractInsnNode instruction) {
        return instruction.getOpcode() >= Opcodes.IRETURN && instruction.getOpcode() <= Opcodes.RETURN;
    }

    /** A missing class may be a subtype of any other. */
    private boolean mayBeA(String subtype, String supertype) {
        TypeModel known = type.types().find(subtype);
        return known == null || known.isA(supertype) || !known.isA(Throwable.class);
    }

    private boolean isA(String subtype, String supertype) {
        TypeModel known = type.types().find(subtype);
        return subtype.equals(supertype)
                || supertype.equals(ThrownTypes.ANYTHING)
                || (known != null && known.isA(supertype));
    }

    /**
     * Visits what can be reached before the call. A line travels along each path instead of being looked up at its end,
     * because after advice turns every return into a jump to one shared exit.
     */
    private final class Search {
        private final Predicate<MethodInsnNode> required;
        private final int[] lines = new int[body.instructions.size()];
        private final Deque<Integer> pending = new ArrayDeque<>();
        // What a finally block throws again is whatever has come into its handler.
        private final Map<BasicValue, Set<String>> caught = new HashMap<>();
        private final Set<Integer> rethrows = new HashSet<>();

        Search(Predicate<MethodInsnNode> required) {
            this.required = required;
        }

        int[] run() {
            Arrays.fill(lines, UNREACHED);
            reach(0, 0);
            while (!pending.isEmpty()) {
                visit(pending.remove());
            }
            return lines;
        }

        private void visit(int index) {
            AbstractInsnNode instruction = body.instructions.get(index);
            Frame<BasicValue> frame = flow.getFrames()[index];
            if (instruction instanceof MethodInsnNode call && isRequired(code.behindAccessor(call), frame)) {
                return;
            }
            int line = instruction instanceof LineNumberNode number ? number.line : lines[index];
            successors.get(index).forEach(next -> reach(next, line));
            List<TryCatchBlockNode> handlers = flow.getHandlers(index);
            if (handlers == null) {
                return;
            }
            Set<String> rethrown =
                    instruction.getOpcode() == Opcodes.ATHROW ? caught.get(ValueOrigins.operand(frame, 0)) : null;
            if (rethrown != null) {
                rethrows.add(index);
                List.copyOf(rethrown).forEach(exception -> dispatch(exception, handlers, line));
            } else {
                thrownTypes.apply(instruction, frame).forEach(exception -> dispatch(exception, handlers, line));
            }
        }

        private boolean isRequired(MethodInsnNode call, Frame<BasicValue> frame) {
            return required.test(call)
                    && ValueOrigins.operand(frame, Type.getArgumentCount(call.desc))
                            .equals(ValueOrigins.THIS);
        }

        /** The JVM tries handlers in order, so one that takes every such exception shields those after it. */
        private void dispatch(String exception, List<TryCatchBlockNode> handlers, int line) {
            for (TryCatchBlockNode handler : handlers) {
                String handled = handler.type == null ? ThrownTypes.ANYTHING : ClassFile.binaryName(handler.type);
                boolean takesAll = isA(exception, handled);
                if (takesAll || mayBeA(handled, exception) || mayBeA(exception, handled)) {
                    reach(body.instructions.indexOf(handler.handler), line);
                    Set<String> received = caught.computeIfAbsent(origins.caughtBy(handler), value -> new HashSet<>());
                    if (received.add(takesAll ? exception : handled)) {
                        pending.addAll(rethrows);
                    }
                }
                if (takesAll) {
                    return;
                }
            }
        }

        private void reach(int index, int line) {
            if (line < lines[index]) {
                lines[index] = line;
                pending.add(index);
            }
        }
    }
}

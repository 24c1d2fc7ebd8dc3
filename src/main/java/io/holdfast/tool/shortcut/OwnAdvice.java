package io.holdfast.tool.shortcut;

import io.holdfast.tool.rewrite.Aspects;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Gives a class its own copy of each around advice that it calls with a closure. The JIT compiler records the receiver
 * types at each call site, and inlines only while there are few. If all classes shared the aspect's call site, it would
 * stop inlining the user's hook or interceptor.
 */
final class OwnAdvice {
    private static final String AROUND = "ajc$around";

    private OwnAdvice() {}

    static void apply(ClassNode node, List<MethodNode> woven, Library library) {
        Map<MethodNode, MethodNode> copies = new HashMap<>();
        for (MethodNode method : woven) {
            MethodInsnNode aspectOf = null;
            for (MethodInsnNode call : Instructions.callsIn(method)) {
                MethodNode advice = call.name.startsWith(AROUND) ? library.aspectMethod(call) : null;
                if (Aspects.isAspectOf(call)) {
                    aspectOf = call;
                } else if (advice != null
                        && aspectOf != null
                        && aspectOf.owner.equals(call.owner)
                        && canCopy(advice, library)) {
                    MethodNode copy = copies.get(advice);
                    if (copy == null) {
                        copy = copyOf(advice, Instructions.addHelper(node, AROUND + copies.size(), advice.desc));
                        copies.put(advice, copy);
                    }
                    method.instructions.remove(aspectOf);
                    method.instructions.set(call, Instructions.callOf(node, copy));
                    aspectOf = null;
                }
            }
        }
    }

    private static boolean canCopy(MethodNode advice, Library library) {
        return Stream.of(advice.instructions.toArray())
                .allMatch(step -> library.isPortable(step) && !(step instanceof VarInsnNode use && use.var == 0));
    }

    /** The copy is static, so its variables come one slot earlier. */
    private static MethodNode copyOf(MethodNode advice, MethodNode copy) {
        advice.instructions.resetLabels();
        advice.tryCatchBlocks.forEach(block -> block.accept(copy));
        for (AbstractInsnNode step : advice.instructions) {
            if (step.getOpcode() >= 0 || step instanceof LabelNode) {
                step.accept(copy);
            }
        }
        Instructions.dropVariable(0, copy);
        return copy;
    }
}

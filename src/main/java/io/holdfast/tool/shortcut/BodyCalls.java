package io.holdfast.tool.shortcut;

import io.holdfast.tool.code.AjcsArrangement;
import io.holdfast.tool.rewrite.Code;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Calls a moved body directly. The weaver has left only a call of it in ajc's {@code NAME_aroundBodyN}, for the sake of
 * the closure classes. Once those are gone, that method can go too.
 */
final class BodyCalls {
    private BodyCalls() {}

    static void apply(ClassNode node) {
        Map<String, MethodInsnNode> direct = new HashMap<>();
        for (MethodNode method : node.methods) {
            List<MethodInsnNode> calls = Instructions.callsIn(method);
            if (calls.size() == 1 && AjcsArrangement.isMovedBody(calls.get(0).desc)) {
                direct.put(Code.key(method), calls.get(0));
            }
        }
        node.methods.removeIf(method -> direct.containsKey(Code.key(method)));
        for (MethodNode method : direct.isEmpty() ? List.<MethodNode>of() : node.methods) {
            for (MethodInsnNode call : Instructions.callsIn(method)) {
                MethodInsnNode body = call.owner.equals(node.name) ? direct.get(call.name + call.desc) : null;
                if (body != null) {
                    method.instructions.insertBefore(call, new InsnNode(Opcodes.ACONST_NULL));
                    method.instructions.insertBefore(call, new InsnNode(Opcodes.ICONST_0));
                    method.instructions.set(call, body.clone(Map.of()));
                }
            }
        }
    }
}

package io.holdfast.tool.coverage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Counts how often some code refers to each label and to each variable. */
final class References {
    private final Map<LabelNode, Integer> labels = new HashMap<>();
    private final Map<Integer, Integer> variables = new HashMap<>();

    static References in(MethodNode method) {
        References references = new References();
        method.instructions.forEach(references::add);
        method.tryCatchBlocks.forEach(
                block -> List.of(block.start, block.end, block.handler).forEach(references::addLabel));
        return references;
    }

    /** The labels that an instruction can jump to. */
    static List<LabelNode> targetsOf(AbstractInsnNode step) {
        List<LabelNode> targets = new ArrayList<>();
        if (step instanceof JumpInsnNode jump) {
            targets.add(jump.label);
        } else if (step instanceof TableSwitchInsnNode table) {
            targets.add(table.dflt);
            targets.addAll(table.labels);
        } else if (step instanceof LookupSwitchInsnNode lookup) {
            targets.add(lookup.dflt);
            targets.addAll(lookup.labels);
        }
        return targets;
    }

    void add(AbstractInsnNode step) {
        targetsOf(step).forEach(this::addLabel);
        if (step instanceof VarInsnNode use) {
            variables.merge(use.var, 1, Integer::sum);
        }
    }

    int to(LabelNode label) {
        return labels.getOrDefault(label, 0);
    }

    int toVariable(int slot) {
        return variables.getOrDefault(slot, 0);
    }

    private void addLabel(LabelNode label) {
        labels.merge(label, 1, Integer::sum);
    }
}

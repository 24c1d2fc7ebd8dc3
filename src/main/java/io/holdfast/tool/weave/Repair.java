package io.holdfast.tool.weave;

import io.holdfast.tool.check.AjcDamage;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.ClassSignature;
import io.holdfast.tool.classfile.Hierarchy;
import io.holdfast.tool.classfile.WovenFile;
import io.holdfast.tool.code.AddedBridges;
import io.holdfast.tool.rewrite.ClassBytes;
import io.holdfast.tool.rewrite.Code;
import io.holdfast.tool.rewrite.FinalAssignments;
import io.holdfast.tool.rewrite.StackMaps;
import io.holdfast.tool.rewrite.TypeRelations;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;

/**
 * Mends ajc's mistakes in a class that cannot be woven anew, as when it also has the user's own aspects. They are false
 * bridge methods, a damaged generic signature and missing stack maps. It also gets its {@link FinalAssignments}.
 */
final class Repair {
    private Repair() {}

    /** Gives the file itself if it is sound. The source finds a class by its binary name. */
    static ClassFile of(ClassFile file, Function<String, @Nullable ClassFile> source) {
        ClassNode node = file.readWhole();
        List<String> bridges =
                AddedBridges.falseOnesIn(file, source).stream().map(Code::key).toList();
        boolean repaired = node.methods.removeIf(method -> bridges.contains(Code.key(method)));
        repaired |= FinalAssignments.addTo(node);

        ClassFile original = WovenFile.original(file);
        if (original != null && ClassSignature.isDamaged(original.readDeclarations(), node)) {
            node.signature = ClassSignature.expected(original.readDeclarations(), node);
            repaired = true;
        }
        if (AjcDamage.lacksStackMaps(node)) {
            StackMaps.addTo(node.methods, node, file, new TypeRelations(file, List.of(), new Hierarchy(source)));
            repaired = true;
        }
        return repaired ? new ClassFile(file.origin(), ClassBytes.write(node, file, file)) : file;
    }
}

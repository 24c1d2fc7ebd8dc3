package io.holdfast.tool.coverage;

import io.holdfast.internal.model.Names;
import io.holdfast.tool.rewrite.Code;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Leaves each of the user's lines with its own branches, calls and returns, and with no others that a tool would count. */
public final class UsersLines {
    private UsersLines() {}

    /** The methods are those that weaving has changed or added. They must be without their stack maps. */
    public static void separate(ClassNode node, List<MethodNode> woven) {
        // Kotlin copies an inline function into other classes, from where it could not call a private method.
        if (Stream.ofNullable(node.visibleAnnotations)
                .flatMap(List::stream)
                .anyMatch(annotation -> annotation.desc.equals("Lkotlin/Metadata;"))) {
            return;
        }
        Outlining outlining = new Outlining(node);
        for (MethodNode method : woven) {
            if (!Names.isWeaverMade(method.name)
                    && !method.name.equals(Code.STATIC_INITIALIZER)
                    && !GeneratedMethods.isMarked(method)) {
                outlining.applyTo(method);
                Exits.separate(method);
            }
        }
    }
}

package io.holdfast.tool.rewrite;

import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.Hierarchy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;

/** The declarations of supertypes, each read once. Names are internal ones. */
final class Supertypes {
    private final Hierarchy hierarchy;
    private final Map<String, Optional<ClassNode>> declarations = new HashMap<>();

    Supertypes(Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
    }

    /** Those that can be found. A superclass comes before its own superclass. */
    List<ClassNode> of(String name) {
        return read(hierarchy.ancestors(name).stream().skip(1));
    }

    /** The same, after the type itself. */
    List<ClassNode> startingWith(String name) {
        return read(hierarchy.ancestors(name).stream());
    }

    boolean isSubtype(String name, String ancestor) {
        return hierarchy.ancestors(name).contains(ancestor);
    }

    static boolean inSamePackage(String one, String other) {
        return one.substring(0, one.lastIndexOf('/') + 1).equals(other.substring(0, other.lastIndexOf('/') + 1));
    }

    private List<ClassNode> read(Stream<String> names) {
        return names.flatMap(name -> declarations.computeIfAbsent(name, this::find).stream())
                .toList();
    }

    private Optional<ClassNode> find(String name) {
        return Optional.ofNullable(hierarchy.find(name)).map(ClassFile::readDeclarations);
    }
}

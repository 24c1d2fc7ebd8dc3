package io.holdfast.tool.shortcut;

import io.holdfast.internal.known.Fingerprints;
import io.holdfast.internal.model.FieldUses;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.Hierarchy;
import io.holdfast.tool.coverage.UsersLines;
import io.holdfast.tool.rewrite.Aspects;
import io.holdfast.tool.rewrite.Code;
import io.holdfast.tool.rewrite.StackMaps;
import io.holdfast.tool.rewrite.TypeRelations;
import io.holdfast.tool.rewrite.Verification;
import io.holdfast.tool.rewrite.WovenClass;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.MethodNode;

/** Applies the shortcuts to one woven class, and writes it anew, without the constants that it has ceased to use. */
final class Shortening {
    private static final String ROUNDS = "L" + Aspects.internalName("io.holdfast.internal.ajc.Rounds") + "$";
    private static final String TRACKS_CONSTRUCTION =
            Aspects.internalName("io.holdfast.internal.construction.ConstructionAspect$TracksConstruction");

    private final ClassFile compiled;
    private final ClassNode node;
    private final FieldUses fieldUses;
    private final Library library;
    private final WeaverState state;
    private final Map<String, MethodNode> originals = new HashMap<>();

    Shortening(ClassFile compiled, ClassFile woven, Library library, WeaverState.Factory states) {
        this.compiled = compiled;
        this.node = woven.readWhole();
        this.fieldUses = FieldUses.in(woven.bytes());
        this.library = library;
        ClassNode declared = compiled.readWhole();
        declared.methods.forEach(method -> originals.put(Code.key(method), method));
        this.state = states.of(compiled, declared, woven, node);
    }

    /** The fingerprint is the one that the class will have at run time if nothing changes. */
    WovenClass apply(List<ClassFile> closures, Knowledge knowledge, int fingerprint, Hierarchy hierarchy) {
        JoinPointConstants points = new JoinPointConstants(node);
        List<MethodNode> woven = wovenMethods();
        woven.forEach(Shortening::removeFrames);
        AdviceCopies.trim(node, woven);
        AdviceInlining.apply(woven, library);
        List<ClassFile> keptClosures = ClosureMethods.apply(node, woven, closures);
        OwnAdvice.apply(node, woven, library);
        if (!points.isEmpty()) {
            Set<Point> lazy = FeatureShortcuts.apply(node, woven, points, knowledge);
            points.write(knowledge, Fingerprints.checksumOfCompiled(compiled.bytes()), fingerprint, lazy);
        }
        if (keptClosures.isEmpty()) {
            BodyCalls.apply(node);
        }
        UsersLines.separate(node, woven);
        EntityFields.apply(node, woven);
        // A method whose only advice was dropped may look as it was compiled, but has lost its stack maps.
        List<MethodNode> changed = node.methods.stream()
                .filter(method -> woven.contains(method) || isWoven(method))
                .toList();
        TypeRelations types = new TypeRelations(compiled, keptClosures, hierarchy);
        StackMaps.addTo(changed, node, compiled, types);
        Verification.verify(compiled, changed, types);
        return new WovenClass(write(), keptClosures);
    }

    private List<MethodNode> wovenMethods() {
        return node.methods.stream()
                .filter(method -> isWoven(method) || method.name.equals(Code.STATIC_INITIALIZER))
                .toList();
    }

    private boolean isWoven(MethodNode method) {
        return !Code.isSame(method, originals.get(Code.key(method)));
    }

    private static void removeFrames(MethodNode method) {
        Stream.of(method.instructions.toArray())
                .filter(FrameNode.class::isInstance)
                .forEach(method.instructions::remove);
    }

    private ClassFile write() {
        // The annotations of Rounds serve only weaving, but may go only if the class has both hidden fields. Otherwise
        // a later run of ajc would try to add them again, and warn.
        if (node.invisibleAnnotations != null && node.interfaces.contains(TRACKS_CONSTRUCTION)) {
            node.invisibleAnnotations.removeIf(mark -> mark.desc.startsWith(ROUNDS));
        }
        node.visitAttribute(new KeptFieldUses(fieldUses));
        return state.writeWith(node, compiled);
    }
}

package io.holdfast.weave.internal;

import io.holdfast.check.internal.ClassFile;
import io.holdfast.check.internal.Hierarchy;
import io.holdfast.check.internal.WovenFile;
import io.holdfast.internal.known.Fingerprints;
import io.holdfast.internal.known.KnownClass;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Takes the shortcuts in one woven class, and writes it anew without the names that it no longer needs. */
final class Shortening {
    private static final String ACCESSOR = "ajc$interField";
    private static final String ROUNDS = "Lio/holdfast/internal/ajc/Rounds$";

    private static final String TRACKS_CONSTRUCTION =
            "io/holdfast/internal/construction/ConstructionAspect$TracksConstruction";

    private static final String OBJECT = Type.getDescriptor(Object.class);

    /** Each field that an aspect introduces, and the interface that brings it. */
    private static final Map<String, String> HIDDEN_FIELDS = Map.of(
            "ajc$holdfast$state",
            "io/holdfast/internal/state/StateAspect$HasState",
            "ajc$holdfast$phase",
            TRACKS_CONSTRUCTION);

    private final ClassFile compiled;
    private final ClassNode node;
    private final Library library;
    private final Map<String, MethodNode> originals = new HashMap<>();

    Shortening(ClassFile compiled, ClassFile woven, Library library) {
        this.compiled = compiled;
        this.node = woven.readWhole();
        this.library = library;
        compiled.readWhole().methods.forEach(method -> originals.put(Code.key(method), method));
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
        useHiddenFieldsDirectly(woven);
        if (!points.isEmpty()) {
            Set<Point> lazy = FeatureShortcuts.apply(node, woven, points, knowledge);
            woven.forEach(method -> passKnownClass(method, points));
            points.write(knowledge, Fingerprints.checksumOfCompiled(compiled.bytes()), fingerprint, lazy);
        }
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

    /** An aspect reaches an introduced field through two accessors with very long names. Nothing else calls those. */
    private void useHiddenFieldsDirectly(List<MethodNode> woven) {
        for (MethodNode method : woven) {
            for (MethodInsnNode call : Instructions.callsIn(method)) {
                node.fields.stream()
                        .filter(field -> isAccessorOf(field, call))
                        .findFirst()
                        .ifPresent(field -> method.instructions.set(
                                call,
                                new FieldInsnNode(
                                        call.desc.endsWith("V") ? Opcodes.PUTFIELD : Opcodes.GETFIELD,
                                        node.name,
                                        field.name,
                                        field.desc)));
            }
        }
        if (woven.stream()
                .flatMap(method -> Instructions.callsIn(method).stream())
                .noneMatch(call -> call.name.startsWith(ACCESSOR))) {
            node.methods.removeIf(method -> method.name.startsWith(ACCESSOR));
        }
    }

    private static boolean isAccessorOf(FieldNode field, MethodInsnNode call) {
        String owner = HIDDEN_FIELDS.get(field.name);
        if (!call.owner.equals(owner) || !field.desc.equals(OBJECT)) {
            return false;
        }
        String aspect = owner.substring(0, owner.indexOf('$'));
        String member = String.join("$", aspect, owner, field.name).replace('/', '_');
        return (call.name + call.desc).equals(ACCESSOR + "Get$" + member + "()" + OBJECT)
                || (call.name + call.desc).equals(ACCESSOR + "Set$" + member + "(" + OBJECT + ")V");
    }

    /** Calls each overload that takes the {@link KnownClass} too. */
    private void passKnownClass(MethodNode method, JoinPointConstants points) {
        for (MethodInsnNode call : Instructions.callsIn(method)) {
            String wider = call.desc.replace(")", Type.getDescriptor(KnownClass.class) + ")");
            MethodNode overload =
                    call.getOpcode() == Opcodes.INVOKESTATIC ? library.method(call.owner, call.name, wider) : null;
            if (overload != null && Modifier.isPublic(overload.access)) {
                method.instructions.insertBefore(call, points.readOfClass());
                call.desc = wider;
            }
        }
    }

    private ClassFile write() {
        // ajc would try to add these marks again, and warn, unless the class has both hidden fields.
        if (node.invisibleAnnotations != null && node.interfaces.contains(TRACKS_CONSTRUCTION)) {
            node.invisibleAnnotations.removeIf(mark -> mark.desc.startsWith(ROUNDS));
        }
        node.attrs.removeIf(
                attribute -> attribute.type.equals(WovenFile.WEAVER_STATE) || attribute.type.equals(Checksum.NAME));
        node.visitAttribute(new WeaverState(compiled));
        node.visitAttribute(new Checksum());
        return Checksum.fillIn(compiled.origin(), Mending.write(node, compiled, compiled));
    }
}

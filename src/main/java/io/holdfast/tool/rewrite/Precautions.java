package io.holdfast.tool.rewrite;

import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.Hierarchy;
import io.holdfast.tool.classfile.WovenFile;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Changes a compiled class so that plain ajc weaves it rightly, for its {@link Restoration}. There is one precaution for
 * each kind of code that ajc mishandles, and none changes what the class does. Most classes need none.
 */
public final class Precautions {
    private static final String HAS_TYPE_VARIABLE =
            "L" + Aspects.internalName("io.holdfast.internal.ajc.GenericFields$HasTypeVariable") + ";";

    private final Hierarchy hierarchy;
    private final Supertypes supertypes;

    /** The hierarchy must find the classes that will be given, and all others. */
    public Precautions(Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
        this.supertypes = new Supertypes(hierarchy);
    }

    /** Tells whether ajc may add a false bridge to the woven class, as it does if it weaves that without restoring it. */
    public boolean risksFalseBridge(ClassNode compiled) {
        return !BridgeBlockers.of(compiled, supertypes).isEmpty();
    }

    /**
     * Gives the compiled file itself if it needs none.
     *
     * @param declared the declarations of that file
     * @param woven the class as ajc has woven it for the weaver, before any shortcut
     */
    public ClassFile take(ClassFile compiled, ClassNode declared, ClassNode woven) {
        ClassFile start = woven.methods.stream().anyMatch(method -> method.name.startsWith(WovenFile.FIELD_ACCESSOR))
                ? FieldAccessors.addTo(compiled, hierarchy).orElse(compiled)
                : compiled;
        List<MethodNode> blockers = BridgeBlockers.of(declared, supertypes);
        Map<String, String> declarers = declarersOfGenericReads(woven);
        boolean declaresAhead = hasFragileSignature(declared) || hidesMembers(declared);
        boolean binds = mayBindFieldType(declared);
        if (blockers.isEmpty() && declarers.isEmpty() && !declaresAhead && !binds) {
            return start;
        }
        ClassNode node = start.readWhole();
        node.methods.addAll(blockers);
        node.methods.forEach(method -> readThroughDeclarers(method, declarers));
        if (declaresAhead) {
            // ajc then has no parent to add, so it leaves the signature alone, and it has no private member to find.
            node.signature = woven.signature;
            node.interfaces = woven.interfaces;
            node.visibleAnnotations = woven.visibleAnnotations;
            node.invisibleAnnotations =
                    woven.invisibleAnnotations == null ? null : new ArrayList<>(woven.invisibleAnnotations);
        }
        if (binds) {
            // With this mark, the aspects do not report generic-field.
            node.visitAnnotation(HAS_TYPE_VARIABLE, false);
        }
        return new ClassFile(compiled.origin(), ClassBytes.write(node, compiled, compiled));
    }

    /** When ajc adds a parent, it misprints a generic array, and the type arguments of an outer class. */
    private static boolean hasFragileSignature(ClassNode node) {
        return node.signature != null && (node.signature.contains("[") || node.signature.contains(">."));
    }

    /** See the workaround {@code private-members}, which needs a constructor that is not private. */
    private static boolean hidesMembers(ClassNode node) {
        return node.signature != null
                && node.signature.startsWith("<")
                && node.methods.stream()
                        .filter(method -> method.name.equals("<init>"))
                        .allMatch(method -> (method.access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC)) != 0);
    }

    private boolean mayBindFieldType(ClassNode node) {
        return supertypes.of(node.name).stream()
                .filter(ancestor -> hierarchy.mayHaveRules(ancestor.name))
                .flatMap(ancestor -> ancestor.fields.stream())
                .anyMatch(field -> !Modifier.isPrivate(field.access) && TypeVariables.isTypeOf(field));
    }

    /**
     * The reads of an inherited field of type {@code T} that have around advice, each with the class that declares the
     * field. Named through that class, the field has its erased type, so ajc needs no cast: see the workaround
     * {@code missing-cast}.
     */
    private Map<String, String> declarersOfGenericReads(ClassNode woven) {
        Map<String, String> declarers = new HashMap<>();
        for (MethodNode method : woven.methods) {
            if (method.name.contains("_aroundBody")) {
                for (AbstractInsnNode step : method.instructions) {
                    if (step instanceof FieldInsnNode read && read.getOpcode() == Opcodes.GETFIELD) {
                        genericDeclarer(read, woven.name).ifPresent(name -> declarers.put(key(read), name));
                    }
                }
            }
        }
        return declarers;
    }

    /** A class that the reader may not name is left out. The JVM then refuses what ajc makes of the read. */
    private Optional<String> genericDeclarer(FieldInsnNode read, String reader) {
        for (ClassNode type : supertypes.startingWith(read.owner)) {
            for (FieldNode field : type.fields) {
                if (field.name.equals(read.name) && field.desc.equals(read.desc)) {
                    boolean helps = TypeVariables.isTypeOf(field) && !type.name.equals(read.owner);
                    boolean allowed = Modifier.isPublic(type.access) || Supertypes.inSamePackage(type.name, reader);
                    return helps && allowed ? Optional.of(type.name) : Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    private static void readThroughDeclarers(MethodNode method, Map<String, String> declarers) {
        for (AbstractInsnNode step : method.instructions) {
            if (step instanceof FieldInsnNode read && read.getOpcode() == Opcodes.GETFIELD) {
                read.owner = declarers.getOrDefault(key(read), read.owner);
            }
        }
    }

    private static String key(FieldInsnNode use) {
        return use.owner + "." + use.name + ":" + use.desc;
    }
}

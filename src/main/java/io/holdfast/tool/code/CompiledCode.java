package io.holdfast.tool.code;

import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.WovenFile;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The code of a class as its compiler left it, for the warnings that advice between the instructions would blind. */
public final class CompiledCode {
    /** One method's code. */
    public static final class Body {
        public final BytecodeType type;
        public final MethodNode node;
        private @Nullable DataFlow flow;

        private Body(BytecodeType type, MethodNode node) {
            this.type = type;
            this.node = node;
        }

        /** Gives null for a lambda, the static initializer and anything else that a compiler has added. */
        public @Nullable MethodModel model() {
            BytecodeType.Declaration declaration = type.declaration(node.name, node.desc);
            return declaration == null ? null : declaration.model();
        }

        public DataFlow flow() {
            if (flow == null) {
                flow = new DataFlow(type.file().name(), node);
            }
            return flow;
        }

        public Stream<AbstractInsnNode> instructions() {
            return Stream.of(node.instructions.toArray());
        }

        /** The field that an instruction here uses, or null if it is none or its class is missing. */
        public @Nullable FieldModel field(AbstractInsnNode instruction) {
            if (!(instruction instanceof FieldInsnNode use)) {
                return null;
            }
            return hierarchyOf(use.owner)
                    .flatMap(owner -> owner.fields().stream())
                    .filter(field -> field.name().equals(use.name))
                    .findFirst()
                    .orElse(null);
        }

        /** The method that a call here names, or null if the user did not write it or its class is missing. */
        public @Nullable MethodModel method(String owner, String name, String descriptor) {
            return hierarchyOf(owner)
                    .map(ancestor -> ((BytecodeType) ancestor).declaration(name, descriptor))
                    .flatMap(Stream::ofNullable)
                    .map(BytecodeType.Declaration::model)
                    .findFirst()
                    .orElse(null);
        }

        /** Tells whether a call here names the given type or a subtype of it. */
        public boolean isCallOn(MethodInsnNode call, String typeName) {
            return hierarchyOf(call.owner).limit(1).anyMatch(owner -> owner.isA(typeName));
        }

        /** The named type and its supertypes, as far as they can be found. */
        public Stream<TypeModel> hierarchyOf(String internalName) {
            String name = ClassFile.binaryName(internalName);
            TypeModel found = name.equals(type.name())
                    ? type
                    : name.startsWith("[") ? null : type.types().find(name);
            return found == null ? Stream.empty() : found.hierarchy().stream();
        }
    }

    private final BytecodeType type;
    private @Nullable List<Body> bodies;

    public CompiledCode(BytecodeType type) {
        this.type = type;
    }

    public BytecodeType type() {
        return type;
    }

    public List<Body> bodies() {
        if (bodies == null) {
            bodies =
                    Objects.requireNonNullElse(WovenFile.original(type.file()), type.file())
                            .readWithCode()
                            .methods
                            .stream()
                            .map(method -> new Body(type, method))
                            .toList();
        }
        return bodies;
    }

    /** Gives null for a method that this class does not declare. */
    public @Nullable Body body(String name, String descriptor) {
        return bodies().stream()
                .filter(body -> body.node.name.equals(name) && body.node.desc.equals(descriptor))
                .findFirst()
                .orElse(null);
    }

    /** Gives 0 if the class has no lines. */
    public static int lineOf(AbstractInsnNode instruction) {
        for (AbstractInsnNode at = instruction; at != null; at = at.getPrevious()) {
            if (at instanceof LineNumberNode number) {
                return number.line;
            }
        }
        return 0;
    }
}

package io.holdfast.tool.code;

import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.FalseBridge;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.FieldUses;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.tool.Report;
import io.holdfast.tool.classfile.BytecodeAnnotations;
import io.holdfast.tool.classfile.ClassFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The model of a class file. It shows the rules what {@code ReflectedType} shows them at first use, down to the order
 * of methods, so that both give the same message. It holds no code: {@link ClassCode} reads that, one class at a time.
 */
public final class BytecodeType extends TypeModel implements Report.Source {
    /**
     * A method or constructor, with what only its class file shows.
     *
     * @param exceptions the binary names in its throws clause
     * @param classFileAnnotations those that reflection does not see
     */
    public record Declaration(MethodModel model, List<String> exceptions, List<AnnotationModel> classFileAnnotations) {}

    private record Bridge(String name, List<String> from, List<String> to) {}

    // Above these, ASM adds flags of its own.
    private static final int JVM_FLAGS = 0xFFFF;

    private final ClassFile file;
    private final Types types;
    private final String sourceFile;
    private final boolean nested;
    private final @Nullable String superName;
    private final List<String> interfaceNames;
    private final List<FieldModel> fields;
    private final Map<String, Declaration> declarations = new HashMap<>();
    private final List<MethodModel> methods = new ArrayList<>();
    private final List<MethodModel> constructors = new ArrayList<>();
    private @Nullable List<Bridge> bridges;

    private BytecodeType(ClassFile file, ClassNode node, Types types) {
        super(ClassFile.binaryName(node.name), modifiers(node), BytecodeAnnotations.of(node.visibleAnnotations));
        this.file = file;
        this.types = types;
        this.sourceFile = ClassFile.sourceFile(node);
        this.nested = asInnerClass(node) != null || node.outerClass != null;
        this.superName = node.superName == null || isInterface() ? null : ClassFile.binaryName(node.superName);
        this.interfaceNames =
                node.interfaces.stream().map(ClassFile::binaryName).toList();
        this.fields = node.fields.stream()
                .filter(field -> isWritten(field.access, field.name))
                .map(this::model)
                .toList();
        for (MethodNode method : node.methods) {
            if (isWritten(method.access, method.name)
                    && !Names.isMovedBody(parameterTypes(method.desc))
                    && !method.name.equals(ClassCode.STATIC_INITIALIZER)) {
                declare(method);
            }
        }
        methods.sort(MethodModel.ORDER);
        // Null means that there are bridges, whose code is read if a rule needs it.
        this.bridges = node.methods.stream().anyMatch(BytecodeType::isBridge) ? null : List.of();
    }

    public static BytecodeType read(ClassFile file, Types types) {
        return file.interpret(() -> new BytecodeType(file, file.readDeclarations(), types));
    }

    public static List<String> parameterTypes(String descriptor) {
        return Arrays.stream(Type.getArgumentTypes(descriptor))
                .map(Type::getClassName)
                .toList();
    }

    /** Gives null for a method that this type does not declare, or that a compiler or weaving added. */
    public @Nullable Declaration declaration(String name, String descriptor) {
        return declarations.get(name + descriptor);
    }

    public Collection<Declaration> declarations() {
        return declarations.values();
    }

    public ClassFile file() {
        return file;
    }

    /** The classes that this one can see. */
    public Types types() {
        return types;
    }

    @Override
    public String sourceFile() {
        return sourceFile;
    }

    @Override
    public @Nullable TypeModel superclass() {
        return superName == null ? null : types.require(superName, "the superclass of", this);
    }

    @Override
    public List<TypeModel> interfaces() {
        return interfaceNames.stream()
                .<TypeModel>mapMulti((name, found) -> {
                    BytecodeType type = types.require(name, "an interface of", this);
                    if (type != null) {
                        found.accept(type);
                    }
                })
                .toList();
    }

    @Override
    public List<FieldModel> fields() {
        return fields;
    }

    @Override
    public List<MethodModel> methods() {
        return methods;
    }

    @Override
    public List<MethodModel> constructors() {
        return constructors;
    }

    @Override
    public @Nullable TypeModel resolve(String typeName) {
        if (Names.isPrimitive(typeName) || typeName.endsWith("[]")) {
            return null;
        }
        return typeName.equals(name()) ? this : types.resolve(typeName, this);
    }

    @Override
    public @Nullable TypeModel typeOf(AnnotationModel annotation) {
        return types.find(annotation.type());
    }

    @Override
    protected List<String> writtenParameters(MethodModel constructor) {
        return TypeBindings.parametersOf(constructor, this);
    }

    @Override
    public boolean isGenerated() {
        // A dollar sign proves nothing here: a class that has a file, such as $AutoValue_Order, can be woven.
        return (modifiers() & Opcodes.ACC_SYNTHETIC) != 0 || ClassCode.isClosure(name());
    }

    @Override
    public boolean isNested() {
        return nested;
    }

    @Override
    protected Set<List<String>> bridgedParameters(MethodModel method) {
        // The bridge for an inherited method is in the first type where it meets the method that it implements.
        Set<List<String>> bridged = new HashSet<>();
        for (TypeModel ancestor : hierarchy()) {
            for (Bridge bridge : ((BytecodeType) ancestor).bridges()) {
                if (bridge.name().equals(method.name()) && bridge.to().equals(method.parameterTypes())) {
                    bridged.add(bridge.from());
                }
            }
        }
        return bridged;
    }

    @Override
    public FieldUses fieldUses() {
        return file.interpret(() -> FieldUses.in(file.bytes()));
    }

    @Override
    public List<FalseBridge> falseBridges() {
        return bridges().isEmpty()
                ? List.of()
                : AddedBridges.falseOnesIn(file, types::findFile).stream()
                        .map(bridge -> new FalseBridge(
                                bridge.name, parameterTypes(bridge.desc), parameterTypes(target(bridge))))
                        .toList();
    }

    private List<Bridge> bridges() {
        if (bridges == null) {
            bridges = file.readWithCode().methods.stream()
                    .filter(BytecodeType::isBridge)
                    .map(bridge -> new Bridge(bridge.name, parameterTypes(bridge.desc), parameterTypes(target(bridge))))
                    .toList();
        }
        return bridges;
    }

    /** The descriptor of the method that a bridge calls. */
    static String target(MethodNode bridge) {
        for (AbstractInsnNode instruction : bridge.instructions) {
            if (instruction instanceof MethodInsnNode call && call.name.equals(bridge.name)) {
                return call.desc;
            }
        }
        return bridge.desc;
    }

    private FieldModel model(FieldNode field) {
        return new FieldModel(
                this,
                field.name,
                field.access & JVM_FLAGS,
                BytecodeAnnotations.of(field.visibleAnnotations),
                Type.getType(field.desc).getClassName(),
                field.value != null);
    }

    /** A new model, also of a method that {@link #methods} leaves out. */
    public MethodModel model(MethodNode method) {
        return new MethodModel(
                this,
                method.name,
                method.access & JVM_FLAGS,
                BytecodeAnnotations.of(method.visibleAnnotations),
                Type.getReturnType(method.desc).getClassName(),
                parameterTypes(method.desc));
    }

    private void declare(MethodNode method) {
        MethodModel model = model(method);
        (method.name.equals(MethodModel.CONSTRUCTOR) ? constructors : methods).add(model);
        List<String> exceptions =
                method.exceptions.stream().map(ClassFile::binaryName).toList();
        declarations.put(
                method.name + method.desc,
                new Declaration(model, exceptions, BytecodeAnnotations.of(method.invisibleAnnotations)));
    }

    private static int modifiers(ClassNode node) {
        InnerClassNode inner = asInnerClass(node);
        return withEnumRule(
                (inner != null ? inner.access : node.access) & JVM_FLAGS & ~Opcodes.ACC_SUPER,
                node.fields.stream()
                        .filter(field -> (field.access & Opcodes.ACC_ENUM) != 0)
                        .count(),
                node.permittedSubclasses == null ? 0 : node.permittedSubclasses.size());
    }

    private static @Nullable InnerClassNode asInnerClass(ClassNode node) {
        return node.innerClasses.stream()
                .filter(inner -> node.name.equals(inner.name))
                .findFirst()
                .orElse(null);
    }

    private static boolean isWritten(int access, String name) {
        return (access & Opcodes.ACC_SYNTHETIC) == 0 && !Names.isWeaverMade(name);
    }

    public static boolean isBridge(MethodNode method) {
        return (method.access & Opcodes.ACC_BRIDGE) != 0;
    }
}

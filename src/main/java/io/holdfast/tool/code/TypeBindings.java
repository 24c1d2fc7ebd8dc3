package io.holdfast.tool.code;

import io.holdfast.internal.model.MethodModel;
import io.holdfast.tool.classfile.ClassFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** What the type variables of one class mean in a subclass, erased. It reads from class files what {@code Generics} reflects. */
final class TypeBindings {
    private static final String OBJECT = Object.class.getName();

    private final Map<String, Written> bounds;
    private final List<String> variables;
    private final Map<String, String> arguments = new HashMap<>();
    private final @Nullable TypeBindings around;

    private TypeBindings(Signature declaration, @Nullable TypeBindings around) {
        this.bounds = declaration.bounds;
        this.variables = List.copyOf(bounds.keySet());
        this.around = around;
    }

    /** The erased parameters in the generic signature of a superclass's constructor. It is empty if there is none. */
    static List<String> parametersOf(MethodModel constructor, BytecodeType subclass) {
        BytecodeType type = subclass;
        ClassNode node = type.file().readDeclarations();
        TypeBindings bindings = unbound(type, node);
        while (type != constructor.owner() && type.superclass() instanceof BytecodeType parent) {
            Written extended = new Signature(node.signature).superclass;
            type = parent;
            node = type.file().readDeclarations();
            bindings = unbound(type, node).bind(extended, bindings);
        }
        Signature signature = node.methods.stream()
                .filter(method -> method.name.equals(MethodModel.CONSTRUCTOR)
                        && BytecodeType.parameterTypes(method.desc).equals(constructor.parameterTypes()))
                .map(method -> new Signature(method.signature))
                .findFirst()
                .orElseThrow();
        return signature.parameters.stream()
                .map(new TypeBindings(signature, bindings)::erase)
                .toList();
    }

    /** The variables that a class declares, and those of the method and the classes around it. */
    private static TypeBindings unbound(BytecodeType type, ClassNode node) {
        String outerName = node.innerClasses.stream()
                .filter(inner -> inner.name.equals(node.name) && inner.outerName != null)
                .map(inner -> inner.outerName)
                .findFirst()
                .orElse(node.outerClass);
        BytecodeType outer =
                outerName == null || type.isStatic() ? null : type.types().find(ClassFile.binaryName(outerName));
        TypeBindings around = null;
        if (outer != null) {
            ClassNode outerNode = outer.file().readDeclarations();
            around = unbound(outer, outerNode);
            for (MethodNode method : outerNode.methods) {
                if (method.name.equals(node.outerMethod) && method.desc.equals(node.outerMethodDesc)) {
                    around = new TypeBindings(new Signature(method.signature), around);
                }
            }
        }
        return new TypeBindings(new Signature(node.signature), around);
    }

    /** Gives the variables the arguments of {@code Outer<A>.Inner<B>}, from the inside out. */
    private TypeBindings bind(Written extended, TypeBindings inSubclass) {
        TypeBindings level = this;
        for (int i = extended.arguments.size() - 1; i >= 0 && level != null; i--, level = level.around) {
            List<Written> given = extended.arguments.get(i);
            for (int at = 0; at < given.size() && at < level.variables.size(); at++) {
                level.arguments.put(level.variables.get(at), inSubclass.erase(given.get(at)));
            }
        }
        return this;
    }

    private String erase(Written type) {
        return (type.variable == null ? type.name : erase(type.variable)) + "[]".repeat(type.dimensions);
    }

    private String erase(String variable) {
        Written bound = bounds.get(variable);
        if (bound == null) {
            return around == null ? OBJECT : around.erase(variable);
        }
        String argument = arguments.get(variable);
        return argument != null ? argument : erase(bound);
    }

    /** The parts of a class's or a method's signature that erasure needs. */
    private static final class Signature extends SignatureVisitor {
        /** The first bound of each variable, in the order of their declaration. */
        final Map<String, Written> bounds = new LinkedHashMap<>();

        final List<Written> parameters = new ArrayList<>();
        final Written superclass = new Written();
        private @Nullable Written awaitedBound;

        Signature(@Nullable String text) {
            super(Opcodes.ASM9);
            if (text != null) {
                new SignatureReader(text).accept(this);
            }
        }

        @Override
        public void visitFormalTypeParameter(String name) {
            awaitedBound = new Written();
            bounds.put(name, awaitedBound);
        }

        @Override
        public SignatureVisitor visitClassBound() {
            Written bound = Objects.requireNonNullElseGet(awaitedBound, Written::new);
            awaitedBound = null;
            return bound;
        }

        @Override
        public SignatureVisitor visitInterfaceBound() {
            return visitClassBound();
        }

        @Override
        public SignatureVisitor visitSuperclass() {
            return superclass;
        }

        @Override
        public SignatureVisitor visitParameterType() {
            Written parameter = new Written();
            parameters.add(parameter);
            return parameter;
        }
    }

    /** A type as a signature spells it. */
    private static final class Written extends SignatureVisitor {
        /** One list for each class in {@code Outer<A>.Inner<B>}. */
        final List<List<Written>> arguments = new ArrayList<>();

        String name = OBJECT;

        @Nullable
        String variable;

        int dimensions;

        Written() {
            super(Opcodes.ASM9);
        }

        @Override
        public void visitBaseType(char descriptor) {
            name = Type.getType(String.valueOf(descriptor)).getClassName();
        }

        @Override
        public void visitTypeVariable(String written) {
            variable = written;
        }

        @Override
        public SignatureVisitor visitArrayType() {
            dimensions++;
            return this;
        }

        @Override
        public void visitClassType(String internalName) {
            name = ClassFile.binaryName(internalName);
            arguments.add(new ArrayList<>());
        }

        @Override
        public void visitInnerClassType(String simpleName) {
            name += "$" + simpleName;
            arguments.add(new ArrayList<>());
        }

        @Override
        public void visitTypeArgument() {
            visitTypeArgument('=');
        }

        @Override
        public SignatureVisitor visitTypeArgument(char wildcard) {
            Written argument = new Written();
            arguments.get(arguments.size() - 1).add(argument);
            return argument;
        }
    }
}

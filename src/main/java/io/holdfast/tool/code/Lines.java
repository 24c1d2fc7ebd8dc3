package io.holdfast.tool.code;

import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.DeclarationLine;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds a line for a declaration. A class file has lines only for code, so this is the nearest code there is. */
public final class Lines {
    /** The line that ajc gives to code of its own, such as the methods of a record or an enum. */
    private static final int GENERATED = 1;

    private final ClassCode code;
    private final List<FieldUse> uses;

    public Lines(ClassCode code, List<FieldUse> uses) {
        this.code = code;
        this.uses = uses;
    }

    /** Gives 0 if the class has no line at all. */
    public int of(Element element) {
        OptionalInt line = OptionalInt.empty();
        if (element instanceof MethodModel method) {
            line = firstOf(model -> model == method);
        } else if (element instanceof FieldModel field) {
            line = ofField(field);
        }
        return line.orElseGet(() -> firstOf(model -> true).orElse(0));
    }

    /** The first write, which is the declaration if that has an initializer, or else the first read. */
    private OptionalInt ofField(FieldModel field) {
        return uses.stream()
                .filter(use -> use.line() > GENERATED && use.instruction().name.equals(field.name()))
                .filter(use -> ClassFile.binaryName(use.instruction().owner)
                        .equals(code.type().name()))
                .min(Comparator.comparing((FieldUse use) -> !use.isWrite()).thenComparingInt(FieldUse::line))
                .stream()
                .mapToInt(FieldUse::line)
                .findFirst();
    }

    private OptionalInt firstOf(Predicate<MethodModel> wanted) {
        return code.methods().stream()
                .filter(method -> {
                    BytecodeType.Declaration declaration = code.type().declaration(method.name, method.desc);
                    return declaration != null && wanted.test(declaration.model());
                })
                .mapToInt(this::ofMethod)
                .filter(line -> line > GENERATED)
                .min();
    }

    /** Gives 0 if the method has no line. */
    public int ofMethod(MethodNode method) {
        int declared = DeclarationLine.of(method);
        if (declared > GENERATED) {
            return declared;
        }
        List<MethodNode> layers = code.layers(method);
        for (AbstractInsnNode instruction : layers.get(layers.size() - 1).instructions) {
            if (instruction instanceof LineNumberNode number) {
                return number.line > GENERATED ? number.line : ofSuspendBody(method);
            }
        }
        return ofSuspendBody(method);
    }

    /** Kotlin moves the body of an open suspend function, and leaves no line behind. */
    private int ofSuspendBody(MethodNode method) {
        return code.methods().stream()
                .filter(body -> body.name.equals(method.name + "$suspendImpl"))
                .filter(body -> body.desc.endsWith(method.desc.substring(1)))
                .mapToInt(this::ofMethod)
                .findFirst()
                .orElse(0);
    }
}

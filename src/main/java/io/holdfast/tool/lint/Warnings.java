package io.holdfast.tool.lint;

import io.holdfast.SuppressHoldfastWarnings;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.tool.Report;
import io.holdfast.tool.classfile.BytecodeAnnotations;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.ClassCode;
import io.holdfast.tool.code.Lines;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Reports the warnings about one class, but not those that {@link SuppressHoldfastWarnings} silences. */
public record Warnings(ClassCode code, Lines lines, Report report) {
    /** Reports it at the declaration of its element. */
    public void add(Finding warning) {
        add(warning, lines.of(warning.element()));
    }

    public void add(Finding warning, int line) {
        if (silencedOn(warning.element()).noneMatch(warning.rule().id()::equals)) {
            report.warning(code.type(), line, warning.message());
        }
    }

    /** No model has the annotation, because reflection does not see it. */
    private Stream<String> silencedOn(Element element) {
        ClassNode node = code.node();
        if (element instanceof MethodModel method) {
            return node.methods.stream()
                    .filter(candidate -> method.owner() == code.type() && declares(candidate, method))
                    .flatMap(declaration -> ids(declaration.invisibleAnnotations));
        }
        if (element instanceof FieldModel field) {
            return node.fields.stream()
                    .filter(candidate -> field.owner() == code.type() && candidate.name.equals(field.name()))
                    .flatMap(declaration -> ids(declaration.invisibleAnnotations));
        }
        return ids(node.invisibleAnnotations);
    }

    private static boolean declares(MethodNode node, MethodModel method) {
        return node.name.equals(method.name())
                && BytecodeType.parameterTypes(node.desc).equals(method.parameterTypes());
    }

    private static Stream<String> ids(@Nullable List<AnnotationNode> annotations) {
        return BytecodeAnnotations.of(annotations).stream()
                .filter(annotation -> annotation.type().equals(SuppressHoldfastWarnings.class.getName()))
                .flatMap(annotation -> annotation.list("value", String.class).stream());
    }
}

package io.holdfast.tool.lint;

import io.holdfast.call.internal.InterceptRules;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.tool.classfile.BytecodeAnnotations;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.ClassCode;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.tree.MethodNode;

/** Shows the features the annotations on parameters, which no model has. */
final class AnnotatedParameters implements Lint {
    @Override
    public void check(CheckedClass checked, Warnings warnings) {
        ClassCode code = checked.code();
        BytecodeType type = code.type();
        for (MethodNode node : code.node().methods) {
            BytecodeType.Declaration declaration = type.declaration(node.name, node.desc);
            // A record's component passes its annotation to the constructor's parameter by itself.
            boolean passedOn = node.name.equals(MethodModel.CONSTRUCTOR) && type.isA(Record.class);
            if (node.visibleParameterAnnotations != null && declaration != null && !passedOn) {
                List<AnnotationModel> annotations = Stream.of(node.visibleParameterAnnotations)
                        .flatMap(parameter -> BytecodeAnnotations.of(parameter).stream())
                        .toList();
                InterceptRules.checkParameters(declaration.model(), annotations, warnings::add);
            }
        }
    }
}

package io.holdfast.tool.classfile;

import io.holdfast.internal.model.AnnotationModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;

/** Turns a class file's annotations into models. */
public final class BytecodeAnnotations {
    private BytecodeAnnotations() {}

    public static List<AnnotationModel> of(@Nullable List<AnnotationNode> annotations) {
        return annotations == null
                ? List.of()
                : annotations.stream().map(BytecodeAnnotations::model).toList();
    }

    private static AnnotationModel model(AnnotationNode annotation) {
        String type = Type.getType(annotation.desc).getClassName();
        Map<String, Object> values = new HashMap<>();
        if (annotation.values != null && AnnotationModel.keepsValues(type)) {
            for (int i = 0; i < annotation.values.size(); i += 2) {
                values.put((String) annotation.values.get(i), plain(annotation.values.get(i + 1)));
            }
        }
        return new AnnotationModel(type, Map.copyOf(values));
    }

    private static Object plain(Object value) {
        if (value instanceof Type type) {
            return type.getClassName();
        }
        if (value instanceof String[] enumTypeAndConstant) {
            return enumTypeAndConstant[1];
        }
        if (value instanceof AnnotationNode nested) {
            return model(nested);
        }
        if (value instanceof List<?> array) {
            return array.stream().map(BytecodeAnnotations::plain).toList();
        }
        return value;
    }
}

package io.holdfast.tool.shortcut;

import io.holdfast.internal.known.KnownPoint;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.tool.ToolException;
import io.holdfast.tool.rewrite.Code;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A join point, as ajc's code describes it to AspectJ's runtime. {@link KnownPoint} explains the components.
 *
 * @param field the static field that holds it
 */
record Point(
        String field,
        int id,
        char kind,
        String name,
        @Nullable String types,
        @Nullable String returns) {
    /**
     * Reads a join point from the strings that ajc's code passes to its factory: the kind, the modifiers, the name, the
     * declaring type, and then what else that kind of signature has.
     */
    static Point of(String field, int id, List<String> texts, ClassNode within) {
        return switch (texts.get(0)) {
            case JoinPoint.FIELD_GET, JoinPoint.FIELD_SET ->
                new Point(
                        field,
                        id,
                        texts.get(0).equals(JoinPoint.FIELD_GET) ? KnownPoint.READ : KnownPoint.WRITE,
                        texts.get(2),
                        texts.get(3).equals(within.name.replace('/', '.')) ? null : texts.get(3),
                        null);
            case JoinPoint.METHOD_EXECUTION ->
                new Point(field, id, KnownPoint.METHOD, texts.get(2), texts.get(4), texts.get(7));
            case JoinPoint.CONSTRUCTOR_EXECUTION, JoinPoint.INITIALIZATION, JoinPoint.PREINITIALIZATION ->
                new Point(field, id, KnownPoint.CONSTRUCTOR, MethodModel.CONSTRUCTOR, null, null);
            case JoinPoint.STATICINITIALIZATION ->
                new Point(field, id, KnownPoint.STATIC_INITIALIZER, Code.STATIC_INITIALIZER, null, null);
            default -> throw new ToolException("No advice of Holdfast's has a join point of the kind " + texts.get(0));
        };
    }

    /** Tells whether this is the execution of that method. */
    boolean executes(MethodNode method) {
        return kind == KnownPoint.METHOD
                && method.name.equals(name)
                && spell(Type.getReturnType(method.desc)).equals(returns)
                && Stream.of(Type.getArgumentTypes(method.desc))
                        .map(Point::spell)
                        .collect(Collectors.joining(":"))
                        .equals(types);
    }

    /** As {@link Class#getName} does. */
    private static String spell(Type type) {
        return type.getSort() == Type.ARRAY ? type.getDescriptor().replace('/', '.') : type.getClassName();
    }
}

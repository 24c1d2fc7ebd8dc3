package io.holdfast.internal.loaded;

import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.FieldUses;
import io.holdfast.internal.model.Marks;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.reflect.ReflectionRules;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a loaded class declares, by name only, synthetic members included.
 *
 * <p>It comes from the class's file where reflection would fail or do harm. Reflection fails if any member mentions an absent
 * class, as one of an optional dependency. It does harm while an enum is being initialized: an annotation that names one of
 * that enum's constants is then parsed as broken, and the JDK keeps it so.
 *
 * @param methods the constructors too
 */
record Declarations(List<AnnotationModel> annotations, List<Declared> fields, List<Declared> methods) {
    private static final int BRIDGE = 0x40;
    private static final int SYNTHETIC = 0x1000;

    /** A field, or a method and its result. */
    record Declared(
            String name, int modifiers, List<AnnotationModel> annotations, String type, List<String> parameters) {
        boolean isWritten() {
            return (modifiers & SYNTHETIC) == 0
                    && !Names.isWeaverMade(name)
                    && !Names.isMovedBody(parameters)
                    && !name.equals("<clinit>");
        }

        boolean isBridge() {
            return (modifiers & BRIDGE) != 0;
        }
    }

    static Declarations of(Class<?> type) {
        if (!type.getName().startsWith("java.") && isAnEnumBeingInitialized()) {
            Optional<Declarations> read = DeclarationReader.read(type);
            if (read.isPresent()) {
                return read.get().withMarkOf(type);
            }
        }
        List<AnnotationModel> annotations = ReflectedAnnotations.of(type);
        try {
            return new Declarations(
                    annotations,
                    Arrays.stream(type.getDeclaredFields())
                            .map(Declarations::field)
                            .toList(),
                    Stream.<Executable>concat(
                                    Arrays.stream(type.getDeclaredMethods()),
                                    Arrays.stream(type.getDeclaredConstructors()))
                            .map(Declarations::method)
                            .toList());
        } catch (NoClassDefFoundError absent) {
            Declarations read = DeclarationReader.read(type).orElseThrow(() -> ReflectionRules.absent(type, absent));
            return new Declarations(annotations, read.fields, read.methods);
        }
    }

    /** The file of a class that an agent has woven lacks the annotation. Each class that has it also has a join point. */
    private Declarations withMarkOf(Class<?> type) {
        if (annotations.stream().anyMatch(found -> found.type().equals(Marks.WOVEN))
                || fields.stream().anyMatch(field -> field.name().startsWith("ajc$"))
                || !hasJoinPoints(type)) {
            return this;
        }
        List<AnnotationModel> all = new ArrayList<>(annotations);
        all.add(new AnnotationModel(Marks.WOVEN, Map.of()));
        return new Declarations(all, fields, methods);
    }

    private static boolean hasJoinPoints(Class<?> type) {
        try {
            return Arrays.stream(type.getDeclaredFields())
                    .anyMatch(field -> field.getName().startsWith(FieldUses.JOIN_POINT));
        } catch (NoClassDefFoundError absent) {
            return false;
        }
    }

    private static boolean isAnEnumBeingInitialized() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames ->
                        frames.anyMatch(frame -> frame.getDeclaringClass().isEnum()
                                && frame.getMethodName().equals("<clinit>")));
    }

    private static Declared field(Field field) {
        return new Declared(
                field.getName(),
                field.getModifiers(),
                ReflectedAnnotations.of(field),
                field.getType().getTypeName(),
                List.of());
    }

    private static Declared method(Executable member) {
        return new Declared(
                member instanceof Method ? member.getName() : MethodModel.CONSTRUCTOR,
                member.getModifiers(),
                ReflectedAnnotations.of(member),
                member instanceof Method method ? method.getReturnType().getTypeName() : "void",
                Names.typeNames(member.getParameterTypes()));
    }
}

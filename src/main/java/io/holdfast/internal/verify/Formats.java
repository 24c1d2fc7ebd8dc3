package io.holdfast.internal.verify;

import io.holdfast.internal.known.KnownPoint;
import io.holdfast.internal.loaded.DeclarationReader;
import io.holdfast.internal.loaded.ReflectedAnnotations;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.Marks;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.reflect.ClassFiles;
import io.holdfast.internal.rule.CoreRules;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells the weaving format of a class: the version of Holdfast's internals that its woven code links against. Its
 * <em>stamp</em>, the {@code @WeavingFormat} annotation, has the number. A class that was not woven counts as current.
 */
public final class Formats {
    /** The format that had no stamp. */
    public static final int FIRST = 1;

    /** The descriptor of {@code aspectOf()} in the aspects of the first format, which lay in other packages. */
    private static final Pattern FIRST_ASPECT_OF = Pattern.compile("\\(\\)Lio/holdfast/(internal/(Construction|State)"
            + "|(cache|call|change|field|forward|freeze|hook|inherit|init|lock|store)/\\w+)Aspect;");

    /** Holdfast's own class that has such a method, so that it can refuse those that call it. */
    private static final String STAND_IN = "io.holdfast.internal.ConstructionAspect";

    private Formats() {}

    /** The format by the type's annotations. A class that only uses a field with a rule has none. */
    public static int of(TypeModel type) {
        return of(type.annotations());
    }

    /** The format of a class file of this binary name. */
    public static int ofFile(String className, byte[] classFile) {
        return hasFirstAdvice(className, classFile) ? FIRST : of(DeclarationReader.annotationsIn(classFile));
    }

    /**
     * Tells whether a loaded class is in the current format, if its file is not. A class that only uses a field has no
     * stamp. Its file is then of the first format, which had no {@link KnownPoint}.
     */
    public static boolean isCurrent(Class<?> loaded) {
        List<AnnotationModel> annotations = ReflectedAnnotations.of(loaded);
        return annotations.stream().anyMatch(annotation -> annotation.type().equals(Marks.WOVEN))
                ? of(annotations) == Marks.CURRENT_FORMAT
                : Stream.of(loaded.getDeclaredFields()).anyMatch(field -> field.getType() == KnownPoint.class);
    }

    private static int of(List<AnnotationModel> annotations) {
        int format = Marks.CURRENT_FORMAT;
        for (AnnotationModel annotation : annotations) {
            if (annotation.type().equals(Marks.FORMAT)) {
                return annotation.value("value", Integer.class, Marks.CURRENT_FORMAT);
            }
            if (annotation.type().equals(Marks.WOVEN)) {
                format = FIRST;
            }
        }
        return format;
    }

    /**
     * Tells whether the class file of this binary name calls advice of the first format, whether or not it has the
     * {@code @Woven} annotation.
     */
    public static boolean hasFirstAdvice(String className, byte[] classFile) {
        return !className.equals(STAND_IN)
                && FIRST_ASPECT_OF
                        .matcher(new String(classFile, StandardCharsets.ISO_8859_1))
                        .find();
    }

    /**
     * Tells whether a class was woven in another format. {@code @Woven} without a stamp means the first format, but
     * only if that annotation is in the class file, and was not added by an agent at load time.
     */
    static boolean isStale(TypeModel loaded) {
        return of(loaded) != Marks.CURRENT_FORMAT
                && (loaded.annotation(Marks.FORMAT) != null
                        || !(loaded instanceof ReflectedType)
                        || hasMarkInFile(ReflectedType.reflect(loaded)));
    }

    private static boolean hasMarkInFile(Class<?> type) {
        byte[] file = ClassFiles.likeliest(type);
        return file != null && ClassFiles.mentions(file, "L" + Marks.WOVEN.replace('.', '/') + ";");
    }

    /** The message for the class or a supertype, if one is in another format. It looks at no member. */
    static Optional<String> firstStaleAbove(Class<?> type) {
        int format = of(ReflectedAnnotations.of(type));
        if (format != Marks.CURRENT_FORMAT) {
            return Optional.of(CoreRules.staleWeaving(type.getName(), format));
        }
        return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .flatMap(parent -> firstStaleAbove(parent).stream())
                .findFirst();
    }
}

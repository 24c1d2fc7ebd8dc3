package io.holdfast.internal;

import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.ReflectedType;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.reflect.ClassFiles;
import io.holdfast.internal.rule.CoreRules;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the {@link WeavingFormat} of a class. One that was not woven counts as current. */
public final class Formats {
    /** The format that had no stamp. */
    public static final int FIRST = 1;

    /** The descriptor of {@code aspectOf()} in the aspects of the first format, which lay in other packages. */
    private static final Pattern FIRST_ASPECT_OF = Pattern.compile("\\(\\)Lio/holdfast/(internal/(Construction|State)"
            + "|(cache|call|change|field|forward|freeze|hook|inherit|init|lock|store)/\\w+)Aspect;");

    private Formats() {}

    /** The format by the type's annotations. A class that only uses a field with a rule has none. */
    public static int of(TypeModel type) {
        AnnotationModel stamp = type.annotation(WeavingFormat.class);
        if (stamp != null) {
            return stamp.value("value", Integer.class, WeavingFormat.CURRENT);
        }
        return type.has(Woven.class) ? FIRST : WeavingFormat.CURRENT;
    }

    /** Tells whether the class file of this binary name calls advice of the first format, with or without a receipt. */
    public static boolean hasFirstAdvice(String className, byte[] classFile) {
        return !className.equals(ConstructionAspect.class.getName())
                && FIRST_ASPECT_OF
                        .matcher(new String(classFile, StandardCharsets.ISO_8859_1))
                        .find();
    }

    /** Judges a class. A missing stamp counts only if the receipt is in its file, and not from an agent. */
    static boolean isStale(TypeModel loaded) {
        return of(loaded) != WeavingFormat.CURRENT
                && (loaded.has(WeavingFormat.class)
                        || !(loaded instanceof ReflectedType)
                        || hasReceiptInFile(ReflectedType.reflect(loaded)));
    }

    private static boolean hasReceiptInFile(Class<?> type) {
        byte[] file = ClassFiles.likeliest(type);
        return file != null && ClassFiles.mentions(file, Woven.class.descriptorString());
    }

    /** The message for the class or a supertype, if one is in another format. It looks at no member. */
    static Optional<String> firstStaleAbove(Class<?> type) {
        WeavingFormat stamp = type.getAnnotation(WeavingFormat.class);
        int format = stamp == null ? FIRST : stamp.value();
        if (type.isAnnotationPresent(Woven.class) && format != WeavingFormat.CURRENT) {
            return Optional.of(CoreRules.staleWeaving(type.getName(), format));
        }
        return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .flatMap(parent -> firstStaleAbove(parent).stream())
                .findFirst();
    }
}

package io.holdfast.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the user's own annotations on an element that carry one of Holdfast's. */
public final class MetaAnnotations {
    // Most classes have some of these, and none of them knows Holdfast.
    private static final List<String> FOREIGN = List.of("java.", "kotlin.", "scala.", "org.aspectj.");

    private MetaAnnotations() {}

    /** The type of an annotation on this element, or null if it is missing or can carry none of Holdfast's. */
    public static @Nullable TypeModel typeOf(AnnotationModel annotation, Element on) {
        return mayCarry(annotation.type()) ? on.home().typeOf(annotation) : null;
    }

    /** Judges a binary name. Holdfast's own annotations are those one package below its root, and the internal ones. */
    public static boolean mayCarry(String annotationType) {
        for (String prefix : FOREIGN) {
            if (annotationType.startsWith(prefix)) {
                return false;
            }
        }
        return !Packages.isOfLibrary(annotationType);
    }
}

package io.holdfast.internal.model;

import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type, field, method or constructor. Elements are equal only to themselves, and print as messages name them. */
public abstract class Element {
    private final String name;
    private final int modifiers;
    private final List<AnnotationModel> annotations;

    Element(String name, int modifiers, List<AnnotationModel> annotations) {
        this.name = name;
        this.modifiers = modifiers;
        this.annotations = List.copyOf(annotations);
    }

    /** A member's simple name, or a type's binary name. */
    public final String name() {
        return name;
    }

    /** The type itself, or the one that declares the member. */
    public abstract TypeModel home();

    /** The access flags, as {@link Modifier} reads them. */
    public final int modifiers() {
        return modifiers;
    }

    /** The annotations written on this very element. */
    public final List<AnnotationModel> annotations() {
        return annotations;
    }

    public final @Nullable AnnotationModel annotation(Class<? extends Annotation> type) {
        return annotation(type.getName());
    }

    /** The annotation whose type has this binary name. */
    public final @Nullable AnnotationModel annotation(String typeName) {
        for (AnnotationModel annotation : annotations) {
            if (annotation.type().equals(typeName)) {
                return annotation;
            }
        }
        return null;
    }

    public final boolean has(Class<? extends Annotation> type) {
        return annotation(type) != null;
    }

    public final boolean isStatic() {
        return Modifier.isStatic(modifiers);
    }

    public final boolean isFinal() {
        return Modifier.isFinal(modifiers);
    }

    public final boolean isAbstract() {
        return Modifier.isAbstract(modifiers);
    }

    public final boolean isPublic() {
        return Modifier.isPublic(modifiers);
    }

    public final boolean isPrivate() {
        return Modifier.isPrivate(modifiers);
    }

    /** Tells whether a subtype of its home can use or override this member: not if it is package-private elsewhere. */
    public final boolean isVisibleTo(TypeModel subtype) {
        return isPublic()
                || Modifier.isProtected(modifiers)
                || (!isPrivate() && home().packageName().equals(subtype.packageName()));
    }
}

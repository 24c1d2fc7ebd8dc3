package io.holdfast.internal.model;

import java.lang.annotation.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions for the features whose method annotations bind overrides too. */
public final class Inheritance {
    private Inheritance() {}

    /** The methods that carry the annotation themselves, in a type and its supertypes, nearest first. */
    public static List<MethodModel> annotated(TypeModel type, Class<? extends Annotation> annotation) {
        return type.hierarchy().stream()
                .flatMap(ancestor -> ancestor.methods().stream())
                .filter(method -> method.has(annotation))
                .toList();
    }

    /**
     * The method by which a class implements an interface's method, if it inherits that from a superclass that knows
     * nothing of the interface, so that no advice there enforces the interface's rule. Only the class that brings the two
     * together gets an answer.
     */
    public static @Nullable MethodModel unawareImplementation(TypeModel type, MethodModel method) {
        TypeModel superclass = type.superclass();
        if (superclass == null
                || !method.isVirtual()
                || superclass.isA(method.owner().name())) {
            return null;
        }
        MethodModel implementation = type.implementationOf(method);
        TypeModel owner = implementation.owner();
        return owner != type && !owner.isInterface() && !implementation.isAbstract() ? implementation : null;
    }
}

package io.holdfast.internal.model;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.stream.Stream;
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

    /** The direct supertype through which a super call reaches the method. Null if an abstract one hides it, say. */
    public static @Nullable TypeModel supertypeThatRuns(MethodModel method, TypeModel type) {
        return Stream.concat(Stream.ofNullable(type.superclass()), type.interfaces().stream())
                .filter(supertype -> runs(supertype, method))
                .findFirst()
                .orElse(null);
    }

    /** Tells whether a call on an object of exactly this type runs this very method. */
    public static boolean runs(TypeModel type, MethodModel method) {
        return type.isA(method.owner().name()) && type.implementationOf(method) == method;
    }
}

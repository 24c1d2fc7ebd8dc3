package io.holdfast.internal.rule;

import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import java.util.Set;
import java.util.stream.Stream;

/** What a class inherits from supertypes that a feature does not reach, as far as the class's author has a say in it. */
public final class InheritedMembers {
    // The methods of these touch no state that can change, and call the object at most once.
    private static final Set<String> HARMLESS = Set.of(
            "java.lang.Object",
            "java.lang.Enum",
            "java.lang.Record",
            "java.lang.Iterable",
            "java.util.Comparator",
            "java.util.function");

    private InheritedMembers() {}

    /** The inherited instance methods that run on an object of exactly this type, apart from the harmless ones. */
    public static Stream<MethodModel> methods(TypeModel type) {
        return type.hierarchy().stream()
                .filter(ancestor -> ancestor != type && !isHarmless(ancestor))
                .flatMap(ancestor -> ancestor.methods().stream())
                .filter(method -> method.isVirtual() && !method.isAbstract() && method.isVisibleTo(type))
                .filter(method -> type.implementationOf(method) == method);
    }

    /** Tells whether the user can override the method or annotate its type. A final method of the JDK allows neither. */
    public static boolean hasRemedy(MethodModel method) {
        return !method.isFinal() || !method.owner().isPlatform();
    }

    /** Tells whether the type's superclass lacks this method, which then comes from an interface that the type adds. */
    public static boolean isNewIn(TypeModel type, MethodModel method) {
        TypeModel superclass = type.superclass();
        return superclass == null || !superclass.isA(method.owner().name());
    }

    /** Holdfast's own default methods ask the features through their callbacks. */
    private static boolean isHarmless(TypeModel type) {
        return Features.isApi(type) || HARMLESS.contains(type.name()) || HARMLESS.contains(type.packageName());
    }
}

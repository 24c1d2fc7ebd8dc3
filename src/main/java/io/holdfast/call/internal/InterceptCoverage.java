package io.holdfast.call.internal;

import io.holdfast.call.Intercept;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which {@link Intercept} annotations cover a method, and in what order. */
final class InterceptCoverage {
    private InterceptCoverage() {}

    static boolean isIntercepted(MethodModel method) {
        return !sources(method).isEmpty();
    }

    /** The types and methods whose annotation covers this method, outermost first. */
    static List<Element> sources(MethodModel method) {
        List<TypeModel> types = supertypesFirst(method.owner());
        List<Element> sources = new ArrayList<>();
        if (!method.isPrivate() && !isEnumBuiltIn(method)) {
            types.stream()
                    .filter(type ->
                            !type.isInterface() || !declarationsIn(type, method).isEmpty())
                    .forEach(sources::add);
        }
        types.forEach(type -> sources.addAll(declarationsIn(type, method)));
        sources.removeIf(source -> !asksForInterceptors(source));
        return sources;
    }

    /** Tells whether this very element has {@link Intercept}, or an annotation that carries it. */
    static boolean asksForInterceptors(Element element) {
        return !listsOf(element).isEmpty();
    }

    /** Whatever lists interceptors for this very element, in the order written: itself, and its annotations' types. */
    static List<Element> listsOf(Element element) {
        List<Element> lists = new ArrayList<>();
        for (AnnotationModel annotation : element.annotations()) {
            if (annotation.type().equals(Intercept.class.getName())) {
                lists.add(element);
            } else {
                lists.addAll(OwnAnnotations.behind(annotation, element));
            }
        }
        return lists;
    }

    /** The names of the interceptors that these types and methods ask for. */
    static Set<String> interceptorsOf(List<? extends Element> sources) {
        return sources.stream()
                .flatMap(source -> listsOf(source).stream())
                .flatMap(list -> listedOn(list).stream())
                .collect(Collectors.toSet());
    }

    /** The names of the interceptors that this very element lists. */
    static List<String> listedOn(Element element) {
        AnnotationModel intercept = element.annotation(Intercept.class);
        return intercept == null ? List.of() : intercept.list("value", String.class);
    }

    /** What a type declares of this method and those that it overrides. */
    static List<MethodModel> declarationsIn(TypeModel type, MethodModel method) {
        return type.methods().stream()
                .filter(other -> other == method || method.overridden().contains(other))
                .toList();
    }

    /**
     * The type and its supertypes, each after all of its own: the superclass, then the interfaces as listed.
     * An annotation type speaks for what it is put on, and not for a class that implements it.
     */
    static List<TypeModel> supertypesFirst(TypeModel type) {
        Set<TypeModel> ordered = new LinkedHashSet<>();
        visit(type, new LinkedHashSet<>(), ordered);
        return List.copyOf(ordered);
    }

    private static void visit(@Nullable TypeModel type, Set<TypeModel> seen, Set<TypeModel> ordered) {
        if (type != null && !type.isPlatform() && !type.isAnnotation() && seen.add(type)) {
            visit(type.superclass(), seen, ordered);
            type.interfaces().forEach(parent -> visit(parent, seen, ordered));
            ordered.add(type);
        }
    }

    /** Compilers write these without marking them synthetic, and call them for every switch on the enum. */
    private static boolean isEnumBuiltIn(MethodModel method) {
        List<String> parameters = method.parameterTypes();
        return method.owner().isA(Enum.class)
                && ((method.name().equals("values") && parameters.isEmpty())
                        || (method.name().equals("valueOf") && parameters.equals(List.of(String.class.getName()))));
    }
}

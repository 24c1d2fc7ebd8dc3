package io.holdfast.call.internal;

import io.holdfast.call.Intercept;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.MetaAnnotations;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The annotation types of the user's that carry {@link Intercept}, and their misuses. */
final class OwnAnnotations {
    static final Rule ON_ANNOTATION = new Rule(
            "intercept-on-annotation",
            "%s is an annotation type, which passes on only an @Intercept that it carries itself. Put @Intercept on the"
                    + " annotation type, and not on its elements or behind another annotation.");
    static final Rule RETENTION = new Rule(
            "intercept-retention",
            "%s carries @Intercept, but is not kept until run time, when the interceptors are looked up. Add"
                    + " @Retention(RetentionPolicy.RUNTIME) to the annotation type.");
    static final Rule TARGET = new Rule(
            "intercept-target",
            "%s carries @Intercept, and its @Target has %s without METHOD, so it can be written where it would reach no"
                    + " method. Add ElementType.METHOD to the @Target.");
    static final Rule CONTAINER = new Rule(
            "intercept-container",
            "%s carries @Intercept and can be repeated, but a method that repeats it has only the container %s, which"
                    + " lists other interceptors or none. Put the same @Intercept on the container.");
    static final Rule MISPLACED = new Rule(
            "intercept-misplaced",
            "%s has @%s, which carries @Intercept, but only methods can be intercepted. Move the annotation to a method"
                    + " or to the class.");

    private OwnAnnotations() {}

    /** Those on an element, as written. A container comes after the annotation that it repeats. */
    static List<TypeModel> on(Element element) {
        List<TypeModel> found = new ArrayList<>();
        element.annotations().forEach(annotation -> found.addAll(behind(annotation, element)));
        return found;
    }

    /** What one annotation stands for: nothing, its own type, or for a container the repeated type too. */
    static List<TypeModel> behind(AnnotationModel annotation, Element on) {
        TypeModel type = MetaAnnotations.typeOf(annotation, on);
        if (type == null || !type.has(Intercept.class)) {
            return List.of();
        }
        for (MethodModel element : type.methods()) {
            if (element.name().equals("value") && element.returnType().endsWith("[]")) {
                TypeModel repeated = type.resolve(element.returnType().replace("[]", ""));
                if (repeated != null && containerOf(repeated).equals(type.name()) && repeated.has(Intercept.class)) {
                    return List.of(repeated, type);
                }
            }
        }
        return List.of(type);
    }

    /** Judges an annotation type. */
    static void checkDeclaration(TypeModel type, Consumer<Finding> report) {
        if (!on(type).isEmpty() || type.methods().stream().anyMatch(InterceptCoverage::asksForInterceptors)) {
            report.accept(ON_ANNOTATION.at(type));
        }
        if (!type.has(Intercept.class)) {
            return;
        }
        AnnotationModel retention = type.annotation(Retention.class);
        if (retention == null || !retention.value("value", String.class, "").equals(RetentionPolicy.RUNTIME.name())) {
            report.accept(RETENTION.at(type));
        }
        checkTarget(type, report);
        TypeModel container = containerOf(type).isEmpty() ? null : type.resolve(containerOf(type));
        if (container != null && !InterceptCoverage.listedOn(container).equals(InterceptCoverage.listedOn(type))) {
            report.accept(CONTAINER.at(type, container));
        }
    }

    /** Judges the fields and constructors of a class. A record's component passes its annotation to those by itself. */
    static void checkUses(TypeModel type, Consumer<Finding> report) {
        Stream.<Element>concat(
                        type.fields().stream().filter(field -> field.isStatic() || !type.isA(Record.class)),
                        type.constructors().stream())
                .forEach(member -> on(member).stream()
                        .limit(1)
                        .forEach(annotation -> report.accept(MISPLACED.at(member, annotation))));
    }

    /** These two targets let the annotation stand before a method or a component, without putting it on the method. */
    private static void checkTarget(TypeModel type, Consumer<Finding> report) {
        AnnotationModel target = type.annotation(Target.class);
        List<String> places = target == null ? List.of() : target.list("value", String.class);
        if (!places.contains(ElementType.METHOD.name())) {
            Stream.of(ElementType.TYPE_USE, ElementType.RECORD_COMPONENT)
                    .filter(place -> places.contains(place.name()))
                    .limit(1)
                    .forEach(place -> report.accept(TARGET.at(type, place)));
        }
    }

    private static String containerOf(TypeModel type) {
        AnnotationModel repeatable = type.annotation(Repeatable.class);
        return repeatable == null ? "" : repeatable.value("value", String.class, "");
    }
}

package io.holdfast.call.internal;

import io.holdfast.call.Meta;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One {@link Meta} as data. The method is empty where the annotation names none. */
record MetaEntry(TypeModel giver, String method, String key, String value) {
    /** The entries of an element: those that its annotations carry, and then its own, which replace them. */
    static List<MetaEntry> on(Element element) {
        List<MetaEntry> written = writtenOn(element, element.home());
        List<MetaEntry> entries = new ArrayList<>();
        for (TypeModel annotation : OwnAnnotations.on(element)) {
            for (MetaEntry carried : writtenOn(annotation, element.home())) {
                if (written.stream().noneMatch(carried::isFor)
                        && entries.stream().noneMatch(carried::repeats)) {
                    entries.add(carried);
                }
            }
        }
        entries.addAll(written);
        return entries;
    }

    private boolean isFor(MetaEntry other) {
        return key.equals(other.key) && method.equals(other.method);
    }

    private boolean repeats(MetaEntry other) {
        return isFor(other) && value.equals(other.value);
    }

    /** The entries written on this very element, in order. */
    static List<MetaEntry> writtenOn(Element element, TypeModel giver) {
        List<MetaEntry> entries = new ArrayList<>();
        for (AnnotationModel annotation : element.annotations()) {
            if (annotation.type().equals(Meta.class.getName())) {
                entries.add(of(giver, annotation));
            } else if (annotation.type().equals(Meta.List.class.getName())) {
                annotation.list("value", AnnotationModel.class).forEach(meta -> entries.add(of(giver, meta)));
            }
        }
        return entries;
    }

    /** The entries on a type that name this method, or its defaults if the name is empty. */
    static List<MetaEntry> naming(String method, TypeModel type) {
        return on(type).stream().filter(entry -> entry.method.equals(method)).toList();
    }

    /** The metadata of a method when it is called on an object of exactly this type. */
    static Map<String, String> gather(MethodModel method, TypeModel targetType) {
        Map<String, String> metadata = new LinkedHashMap<>();
        defaults(targetType).forEach(entry -> metadata.put(entry.key, entry.value));
        specific(method, targetType).forEach(entry -> metadata.put(entry.key, entry.value));
        return Collections.unmodifiableMap(metadata);
    }

    /** The entries for every method of a type, a supertype's first. */
    static List<MetaEntry> defaults(TypeModel targetType) {
        return InterceptCoverage.supertypesFirst(targetType).stream()
                .flatMap(type -> naming("", type).stream())
                .toList();
    }

    /** The entries for this method, a supertype's first. */
    static List<MetaEntry> specific(MethodModel method, TypeModel targetType) {
        List<MetaEntry> entries = new ArrayList<>();
        for (TypeModel type : InterceptCoverage.supertypesFirst(targetType)) {
            InterceptCoverage.declarationsIn(type, method).forEach(declared -> entries.addAll(on(declared)));
            if (method.isVirtual() || type == method.owner()) {
                entries.addAll(naming(method.name(), type));
            }
        }
        return entries;
    }

    private static MetaEntry of(TypeModel giver, AnnotationModel meta) {
        return new MetaEntry(
                giver,
                meta.value("method", String.class, ""),
                meta.value("key", String.class, ""),
                meta.value("value", String.class, ""));
    }
}

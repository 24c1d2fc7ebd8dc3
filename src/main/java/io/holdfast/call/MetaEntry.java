package io.holdfast.call;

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
record MetaEntry(String method, String key, String value) {
    /** The entries written on this very element, in order. */
    static List<MetaEntry> on(Element element) {
        List<MetaEntry> entries = new ArrayList<>();
        for (AnnotationModel annotation : element.annotations()) {
            if (annotation.type().equals(Meta.class.getName())) {
                entries.add(of(annotation));
            } else if (annotation.type().equals(Meta.List.class.getName())) {
                annotation.list("value", AnnotationModel.class).forEach(meta -> entries.add(of(meta)));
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
        List<TypeModel> types = Coverage.supertypesFirst(targetType);
        List<MetaEntry> entries = new ArrayList<>();
        types.forEach(type -> entries.addAll(naming("", type)));
        for (TypeModel type : types) {
            Coverage.declarationsIn(type, method).forEach(declared -> entries.addAll(on(declared)));
            if (method.isVirtual() || type == method.owner()) {
                entries.addAll(naming(method.name(), type));
            }
        }
        Map<String, String> metadata = new LinkedHashMap<>();
        entries.forEach(entry -> metadata.put(entry.key, entry.value));
        return Collections.unmodifiableMap(metadata);
    }

    private static MetaEntry of(AnnotationModel meta) {
        return new MetaEntry(
                meta.value("method", String.class, ""),
                meta.value("key", String.class, ""),
                meta.value("value", String.class, ""));
    }
}

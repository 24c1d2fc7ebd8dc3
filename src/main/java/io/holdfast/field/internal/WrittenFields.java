package io.holdfast.field.internal;

import io.holdfast.field.WriteOnce;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.state.Subjects;
import java.util.List;
import java.util.stream.Collectors;

/** Finds a {@link WriteOnce} field by its name. */
public final class WrittenFields {
    private WrittenFields() {}

    /** Asks about the field of this name, and refuses a name that is no {@link WriteOnce} field. */
    public static boolean isWritten(Object objectOrClass, String field) {
        Object subject = Subjects.of(objectOrClass);
        TypeModel type = ReflectedType.of(Subjects.classOf(subject));
        List<FieldModel> candidates = type.hierarchy().stream()
                .flatMap(ancestor -> ancestor.fields().stream())
                .filter(candidate -> candidate.has(WriteOnce.class))
                .toList();
        for (FieldModel candidate : candidates) {
            if (candidate.name().equals(field)) {
                if (subject instanceof Class && !candidate.isStatic()) {
                    throw WriteOnceRules.NEEDS_OBJECT.misuse(candidate);
                }
                return new WriteOnceField(ReflectedType.reflect(candidate)).isWritten(subject);
            }
        }
        String names = candidates.stream().map(FieldModel::name).collect(Collectors.joining(", "));
        throw WriteOnceRules.UNKNOWN.misuse(type + "." + field, names.isEmpty() ? "none" : names);
    }
}

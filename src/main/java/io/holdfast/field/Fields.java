package io.holdfast.field;

import io.holdfast.field.internal.WriteOnceField;
import io.holdfast.field.internal.WriteOnceRules;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.ReflectedType;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.state.States;
import java.util.List;
import java.util.stream.Collectors;

/** Questions about {@link WriteOnce} fields. */
public final class Fields {
    private Fields() {}

    /**
     * Tells whether a {@link WriteOnce} field has had its write. Of two fields with one name, the subclass's is meant.
     *
     * @param objectOrClass the object, or the class for a static field
     * @throws io.holdfast.MisuseException if there is no such write-once field
     * @throws io.holdfast.NotWovenException if the class was not woven
     */
    public static boolean isWritten(Object objectOrClass, String field) {
        Object subject = States.subject(objectOrClass);
        TypeModel type = ReflectedType.of(States.classOf(subject));
        List<FieldModel> candidates = type.hierarchy().stream()
                .flatMap(ancestor -> ancestor.fields().stream())
                .filter(candidate -> candidate.has(WriteOnce.class))
                .toList();
        for (FieldModel candidate : candidates) {
            if (candidate.name().equals(field)) {
                if (subject instanceof Class && !candidate.isStatic()) {
                    throw WriteOnceRules.NEEDS_OBJECT.misuse(candidate);
                }
                return WriteOnceField.of(ReflectedType.reflect(candidate)).isWritten(subject);
            }
        }
        String names = candidates.stream().map(FieldModel::name).collect(Collectors.joining(", "));
        throw WriteOnceRules.UNKNOWN.misuse(type + "." + field, names.isEmpty() ? "none" : names);
    }
}

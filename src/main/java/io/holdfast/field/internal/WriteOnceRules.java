package io.holdfast.field.internal;

import io.holdfast.field.WriteOnce;
import io.holdfast.internal.callback.FeatureCallbacks;
import io.holdfast.internal.callback.WithCallbacks;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.Facts;
import io.holdfast.internal.rule.Rules;
import java.util.function.Consumer;

public final class WriteOnceRules implements Rules, WithCallbacks {
    static final Rule FINAL = new Rule(
            "write-once-final",
            "%s is final, as record components and interface fields always are, so @WriteOnce has no write to check."
                    + " Remove final or the annotation.");

    static final Rule PRIMITIVE_NULL = new Rule(
            "write-once-primitive-null",
            "%s is primitive, so it is never assigned null, and ignoreNull would not keep 0 or false from spending the"
                    + " write. Use the wrapper class, such as Long, or remove ignoreNull.");

    static final Rule UNKNOWN = new Rule(
            "write-once-unknown", "%s is not a @WriteOnce field. Annotate it, or ask about one that is (here: %s).");

    static final Rule NEEDS_OBJECT = new Rule(
            "write-once-needs-object", "%s is an instance field. Pass Fields.isWritten the object, not its class.");

    @Override
    public void check(TypeModel type, Consumer<Finding> report) {
        for (FieldModel field : type.fields()) {
            AnnotationModel writeOnce = field.annotation(WriteOnce.class);
            if (writeOnce != null && field.isFinal()) {
                report.accept(FINAL.at(field));
            } else if (writeOnce != null && writeOnce.flag("ignoreNull") && Names.isPrimitive(field.type())) {
                report.accept(PRIMITIVE_NULL.at(field));
            }
        }
    }

    @Override
    public long facts(FieldModel field) {
        AnnotationModel writeOnce = field.annotation(WriteOnce.class);
        return writeOnce == null
                ? 0
                : FieldFacts.WRITE_ONCE
                        | Facts.of(FieldFacts.IGNORE_REWRITE, writeOnce.flag("ignoreRewrite"))
                        | Facts.of(FieldFacts.ALLOW_SAME, writeOnce.flag("allowSame"))
                        | Facts.of(FieldFacts.IGNORE_NULL, writeOnce.flag("ignoreNull"))
                        | Facts.of(FieldFacts.REQUIRED, writeOnce.flag("required"));
    }

    @Override
    public boolean mayAdvise(FieldModel field, boolean write, TypeModel named) {
        return field.has(WriteOnce.class);
    }

    @Override
    public boolean needsWeaving(TypeModel type) {
        return type.fields().stream().anyMatch(field -> field.has(WriteOnce.class) && !field.isFinal());
    }

    @Override
    public FeatureCallbacks callbacks() {
        return new WriteOnceCallbacks();
    }

    @Override
    public boolean advisesWrite(FieldModel field, TypeModel writer) {
        return field.has(WriteOnce.class) && !field.isFinal();
    }

    @Override
    public boolean advisesRead(FieldModel field, TypeModel reader) {
        AnnotationModel writeOnce = field.annotation(WriteOnce.class);
        return writeOnce != null && writeOnce.flag("required");
    }

    @Override
    public boolean advisesAround(FieldModel field, boolean write, TypeModel user) {
        return write && advisesWrite(field, user);
    }
}

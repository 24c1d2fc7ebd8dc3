package io.holdfast.field;

import io.holdfast.internal.Participant;
import io.holdfast.internal.State;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.rule.Finding;
import io.holdfast.internal.rule.Rule;
import io.holdfast.internal.rule.Rules;
import java.lang.reflect.Field;
import java.util.concurrent.locks.Lock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

final class WriteOnceRules implements Rules, Participant {
    static final Rule FINAL = new Rule(
            "write-once-final",
            "%s is final, as record components and interface fields always are, so @WriteOnce has no write to guard."
                    + " Remove final or the annotation.");

    static final Rule UNKNOWN = new Rule(
            "write-once-unknown", "%s is not a @WriteOnce field. Annotate it, or ask about one that is (here: %s).");

    static final Rule NEEDS_OBJECT = new Rule(
            "write-once-needs-object", "%s is an instance field. Pass Fields.isWritten the object, not its class.");

    @Override
    public void check(TypeModel type, Consumer<Finding> report) {
        for (FieldModel field : type.fields()) {
            if (field.has(WriteOnce.class) && field.isFinal()) {
                report.accept(FINAL.at(field));
            }
        }
    }

    @Override
    public boolean needsWeaving(TypeModel type) {
        return type.fields().stream().anyMatch(field -> field.has(WriteOnce.class) && !field.isFinal());
    }

    @Override
    public boolean guardsWrite(FieldModel field, TypeModel writer) {
        return field.has(WriteOnce.class) && !field.isFinal();
    }

    @Override
    public boolean guardsRead(FieldModel field, TypeModel reader) {
        AnnotationModel writeOnce = field.annotation(WriteOnce.class);
        return writeOnce != null && writeOnce.flag("required");
    }

    @Override
    public boolean wraps(FieldModel field, boolean write, TypeModel user) {
        return write && guardsWrite(field, user);
    }

    @Override
    public Permit permit(Object target, Field field, @Nullable Object value) {
        if (!field.isAnnotationPresent(WriteOnce.class)) {
            return Permit.GRANTED;
        }
        // The caller may go on to a monotonic field. Every writer takes that lock before a claim, or two could
        // deadlock.
        Lock turn = MonotonicField.takeTurn(target);
        WriteClaim claim = null;
        try {
            claim = WriteOnceField.of(field).claim(target);
            return claim == null ? Permit.DROPPED : settling(claim, turn);
        } finally {
            if (claim == null) {
                turn.unlock();
            }
        }
    }

    @Override
    public void copied(State original, Object copy) {
        original.cells(WriteClaim.class).forEach(claim -> claim.copyTo(copy));
    }

    private static Permit settling(WriteClaim claim, Lock turn) {
        return written -> {
            claim.settle(written);
            turn.unlock();
        };
    }
}

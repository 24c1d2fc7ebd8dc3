package io.holdfast.change.internal;

import io.holdfast.internal.callback.PropertyCallbacks;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.FieldModel;
import java.lang.reflect.Field;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Does for a property's field what {@code DeepAspect} and {@code ChangeAspect} do for woven code. */
final class ChangeCallbacks implements PropertyCallbacks {
    @Override
    public @Nullable Object read(Object target, Field field, Supplier<@Nullable Object> read) {
        Object value = read.get();
        DeepField deep = DeepField.of(field);
        if (deep != null) {
            Holding.adopt(target, deep, value);
        }
        return value;
    }

    @Override
    public void write(Object target, Field field, @Nullable Object value, Consumer<@Nullable Object> write) {
        DeepField deep = DeepField.of(field);
        if (deep == null) {
            report(target, field, value, write);
            return;
        }
        deep.admit(target, value);
        try {
            report(target, field, value, write);
        } finally {
            deep.assigned(target, value);
        }
    }

    private static void report(Object target, Field field, @Nullable Object value, Consumer<@Nullable Object> write) {
        FieldModel model = ReflectedType.model(field);
        if (model == null || !ChangeRules.isReported(model) || !FieldWrite.isWatched(target)) {
            write.accept(value);
            return;
        }
        WatchedField watched = WatchedField.of(field);
        Object begun = FieldWrite.begin(watched, target);
        try {
            write.accept(value);
        } catch (Throwable failure) {
            throw FieldWrite.fail(begun, failure);
        }
        FieldWrite.end(watched, target, begun, value);
    }
}

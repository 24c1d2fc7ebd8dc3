package io.holdfast.reactive.internal;

import io.holdfast.internal.collection.CollectionWatcher;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.reactive.Computed;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Makes Holdfast's own writes and the edits of collections count as changes of an input. */
final class ReactiveCallbacks implements CollectionWatcher {
    @Override
    public @Nullable Dependents dependents(Field field) {
        return InputField.of(field);
    }

    @Override
    public @Nullable Subscription follow(Object target, MethodModel getter, Runnable outdated) {
        MethodModel implementation = ReflectedType.of(target.getClass()).implementationOf(getter);
        return implementation.inherited(Computed.class) == null ? null : Follower.of(target, outdated);
    }
}

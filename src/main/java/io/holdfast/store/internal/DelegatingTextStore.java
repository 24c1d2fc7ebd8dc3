package io.holdfast.store.internal;

import io.holdfast.store.PropertyStore;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@link PropertyStore#ofText}. */
public final class DelegatingTextStore extends TextStore {
    private final Function<String, @Nullable String> getter;
    private final BiConsumer<String, @Nullable String> setter;

    public DelegatingTextStore(Function<String, @Nullable String> getter, BiConsumer<String, @Nullable String> setter) {
        this.getter = getter;
        this.setter = setter;
    }

    @Override
    public @Nullable Object get(String key) {
        return getter.apply(key);
    }

    @Override
    void putText(String key, String text) {
        setter.accept(key, text);
    }

    @Override
    void remove(String key) {
        setter.accept(key, null);
    }
}

package io.holdfast.store.internal;

import io.holdfast.store.PropertyStore;
import org.jspecify.annotations.Nullable;

/** A store that holds text in the {@link TextFormat}. It is the reader, who knows the type, that parses it. */
abstract class TextStore implements PropertyStore {
    @Override
    public final void put(String key, @Nullable Object value) {
        if (value == null) {
            remove(key);
            return;
        }
        Class<?> type = value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
        if (!type.isEnum() && TextFormat.of(type) == null) {
            throw StoreRules.NOT_TEXT.misuse("The value for \"" + key + "\"", type.getTypeName());
        }
        putText(key, TextFormat.write(value));
    }

    abstract void putText(String key, String text);

    abstract void remove(String key);
}

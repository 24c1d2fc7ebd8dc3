package io.holdfast.store;

import io.holdfast.store.internal.PreferencesStore;
import io.holdfast.store.internal.PropertiesStore;
import java.util.Objects;
import java.util.Properties;
import java.util.prefs.Preferences;
import org.jspecify.annotations.Nullable;

/**
 * Where {@link Stored} fields keep their values: a web session, a row, a settings table.
 *
 * <p>Holdfast adds no locking, and what a store throws reaches the code that used the field unchanged.
 */
public interface PropertyStore {
    /** The value of this key, with primitives boxed, or null if the key is absent. */
    @Nullable
    Object get(String key);

    /** Sets the value of this key. Null asks to remove the key. */
    void put(String key, @Nullable Object value);

    /**
     * A store that keeps strings, primitives, their boxes and enums as text in these properties, and reads their
     * defaults too. Loading and saving them is left to the caller.
     *
     * <p>A field reads the text as its own type, whatever the letter case and the spaces around it, or throws
     * {@link io.holdfast.ViolationException}. A string is read exactly. {@link #get} knows no type, so it gives the text.
     */
    static PropertyStore of(Properties properties) {
        return new PropertiesStore(Objects.requireNonNull(properties, "properties"));
    }

    /** As {@link #of(Properties)}, on a node of preferences. Flushing it is left to the caller. */
    static PropertyStore of(Preferences preferences) {
        return new PreferencesStore(Objects.requireNonNull(preferences, "preferences"));
    }
}

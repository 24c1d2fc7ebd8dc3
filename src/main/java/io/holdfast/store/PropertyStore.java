package io.holdfast.store;

import io.holdfast.store.internal.PreferencesStore;
import io.holdfast.store.internal.PropertiesStore;
import java.util.Objects;
import java.util.Properties;
import java.util.prefs.Preferences;
import org.jspecify.annotations.Nullable;

/**
 * Where {@link Stored} fields keep their values: a web session, a row, a settings table. Use one of the {@code of}
 * methods, or implement {@link #get} and {@link #put} for storage of your own.
 *
 * <pre>{@code
 * class Settings {
 *     @Store final PropertyStore store;
 *     @Stored int port;
 *
 *     Settings(Properties properties) { store = PropertyStore.of(properties); }
 * }
 *
 * Properties properties = new Properties();
 * properties.setProperty("port", "8080");
 * Settings settings = new Settings(properties);
 * settings.port++;
 * properties.getProperty("port"); // => 8081
 * }</pre>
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
     * A store that keeps strings, primitives, their boxes and enums as text in these properties. It also reads the
     * defaults of the {@code Properties} object. Loading and saving the properties is left to the caller.
     *
     * <p>When a field is read, the text is converted to the field's type, ignoring letter case and surrounding white
     * space. Text that cannot be converted causes a {@link io.holdfast.ViolationException}. A {@code String} field gets
     * the text exactly as it is. So does a direct call of {@link #get}, which has no field type to convert to.
     */
    static PropertyStore of(Properties properties) {
        return new PropertiesStore(Objects.requireNonNull(properties, "properties"));
    }

    /** As {@link #of(Properties)}, on a node of preferences. Flushing it is left to the caller. */
    static PropertyStore of(Preferences preferences) {
        return new PreferencesStore(Objects.requireNonNull(preferences, "preferences"));
    }
}

package io.holdfast.store;

import io.holdfast.store.internal.DelegatingTextStore;
import io.holdfast.store.internal.PreferencesStore;
import io.holdfast.store.internal.PropertiesStore;
import java.util.Objects;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.function.Function;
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
     * A store that keeps values as text in these properties: strings, primitives and their boxes, enums, {@code Path},
     * {@code URI}, {@code UUID}, {@code BigDecimal}, {@code BigInteger}, the values of {@code java.time}, and a
     * {@code List} or {@code Set} of any of these. It also reads the defaults of the {@code Properties} object. Loading
     * and saving the properties is left to the caller.
     *
     * <p>When a field is read, the text is converted to the field's type, ignoring surrounding white space. Text that
     * cannot be converted causes a {@link io.holdfast.ViolationException}. A {@code String} or {@code Path} field gets
     * the text exactly as it is. So does a direct call of {@link #get}, which has no field type to convert to.
     */
    static PropertyStore of(Properties properties) {
        return new PropertiesStore(Objects.requireNonNull(properties, "properties"));
    }

    /**
     * As {@link #of(Properties)}, on a node of preferences. Flushing it is left to the caller.
     *
     * <p>A write that the node cannot hold throws {@link io.holdfast.ViolationException} and changes nothing. That is a key
     * or a text that is too long or has a NUL, and in the JDK's store for Linux any character that XML does not allow.
     */
    static PropertyStore of(Preferences preferences) {
        return new PreferencesStore(Objects.requireNonNull(preferences, "preferences"));
    }

    /**
     * As {@link #of(Properties)}, on any storage of text, such as a settings table.
     *
     * <pre>{@code
     * Map<String, String> table = new HashMap<>(Map.of("timeout", "30s"));
     *
     * class Client {
     *     @Store final PropertyStore store;
     *     @Stored Duration timeout;
     *
     *     Client(PropertyStore store) { this.store = store; }
     * }
     *
     * Client client = new Client(PropertyStore.ofText(table::get, table::put));
     * client.timeout = client.timeout.multipliedBy(2);
     * table.get("timeout"); // => PT1M
     * }</pre>
     *
     * @param getter gives the text of a key, or null if the key is absent
     * @param setter takes a key and its new text, which is null if the key is to be removed
     */
    static PropertyStore ofText(
            Function<String, @Nullable String> getter, BiConsumer<String, @Nullable String> setter) {
        return new DelegatingTextStore(
                Objects.requireNonNull(getter, "getter"), Objects.requireNonNull(setter, "setter"));
    }
}

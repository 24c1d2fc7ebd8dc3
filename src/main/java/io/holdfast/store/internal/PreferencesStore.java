package io.holdfast.store.internal;

import io.holdfast.ViolationException;
import io.holdfast.store.PropertyStore;
import java.util.prefs.Preferences;
import org.jspecify.annotations.Nullable;

/** {@link PropertyStore#of(Preferences)}. */
public final class PreferencesStore extends TextStore {
    private final Preferences preferences;

    public PreferencesStore(Preferences preferences) {
        this.preferences = preferences;
    }

    @Override
    public @Nullable Object get(String key) {
        return preferences.get(key, null);
    }

    @Override
    void putText(String key, String text) {
        // Preferences would refuse it too, but with the value in the message.
        if (text.length() > Preferences.MAX_VALUE_LENGTH) {
            throw new ViolationException("The text for \"" + key + "\" is longer than the "
                    + Preferences.MAX_VALUE_LENGTH + " characters that Preferences can hold. Shorten it, or use another"
                    + " store.");
        }
        preferences.put(key, text);
    }

    @Override
    void remove(String key) {
        preferences.remove(key);
    }
}

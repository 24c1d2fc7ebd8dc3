package io.holdfast.store.internal;

import io.holdfast.store.PropertyStore;
import java.util.Collection;
import java.util.List;
import java.util.prefs.BackingStoreException;
import java.util.prefs.Preferences;
import org.jspecify.annotations.Nullable;

/** {@link PropertyStore#of(Preferences)}. */
public final class PreferencesStore extends TextStore {
    /**
     * The JDK's store on Linux and other Unix systems. It saves a node as XML, and loses all of it if one character is not
     * allowed there. The stores of Windows and macOS are no XML files.
     */
    private static final String FILE_STORE = "java.util.prefs.FileSystemPreferences";

    private final Preferences preferences;

    public PreferencesStore(Preferences preferences) {
        this.preferences = preferences;
    }

    @Override
    public @Nullable Object get(String key) {
        return preferences.get(key, null);
    }

    @Override
    @Nullable
    String obstacle(String key, String text) {
        String remedy = " Choose another key, or use another store";
        if (key.length() > Preferences.MAX_KEY_LENGTH) {
            return "its key is longer than the " + Preferences.MAX_KEY_LENGTH + " characters that Preferences can hold."
                    + remedy;
        }
        if (!holds(key)) {
            return "its key has " + unfitCharacter() + "." + remedy;
        }
        if (text.length() > Preferences.MAX_VALUE_LENGTH) {
            return "the text for \"" + key + "\" is longer than the " + Preferences.MAX_VALUE_LENGTH
                    + " characters that Preferences can hold. Shorten it, or use another store";
        }
        return holds(text)
                ? null
                : "the text for \"" + key + "\" has " + unfitCharacter() + ". Remove such characters, encode the text,"
                        + " for example as Base64, or use another store";
    }

    @Override
    Collection<String> keys() {
        try {
            return List.of(preferences.keys());
        } catch (BackingStoreException | IllegalStateException | UnsupportedOperationException cannotList) {
            return List.of();
        }
    }

    @Override
    int stamp() {
        return System.identityHashCode(preferences);
    }

    @Override
    void putText(String key, String text) {
        preferences.put(key, text);
    }

    @Override
    void remove(String key) {
        preferences.remove(key);
    }

    private boolean holds(String text) {
        return isFileStore() ? text.codePoints().allMatch(PreferencesStore::isAllowedInXml) : text.indexOf('\0') < 0;
    }

    private String unfitCharacter() {
        return isFileStore()
                ? "a character that Preferences cannot save: a control character other than a tab or a line break, half"
                        + " of a surrogate pair, U+FFFE or U+FFFF"
                : "the character NUL, which Preferences cannot hold";
    }

    private boolean isFileStore() {
        return preferences.getClass().getName().equals(FILE_STORE);
    }

    private static boolean isAllowedInXml(int codePoint) {
        if (codePoint < ' ') {
            return codePoint == '\t' || codePoint == '\n' || codePoint == '\r';
        }
        return Character.getType(codePoint) != Character.SURROGATE && codePoint != 0xFFFE && codePoint != 0xFFFF;
    }
}

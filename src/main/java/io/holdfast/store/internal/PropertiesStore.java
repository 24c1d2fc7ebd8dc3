package io.holdfast.store.internal;

import io.holdfast.ViolationException;
import io.holdfast.store.PropertyStore;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@link PropertyStore#of(Properties)}. */
public final class PropertiesStore extends TextStore {
    // Properties.load makes a byte-order mark part of the first key: as it is, or as its UTF-8 bytes read as Latin-1.
    private static final List<String> MARKS = List.of("\uFEFF", "\u00EF\u00BB\u00BF");

    // It loads UTF-16 without complaint too, with a NUL beside each letter. A key then starts in one of these ways.
    private static final List<String> UTF16_STARTS =
            List.of("\0", "", "\u00FF\u00FE", "\u00FE\u00FF\0", "\uFFFD\uFFFD", "\uFFFD\uFFFD\0");

    private final Properties properties;

    public PropertiesStore(Properties properties) {
        this.properties = properties;
    }

    @Override
    public @Nullable Object get(String key) {
        // Not getProperty at first, which passes over a value that is not a string as if the key were absent.
        Object value = properties.get(key);
        for (int i = 0; value == null && i < MARKS.size(); i++) {
            value = properties.get(MARKS.get(i) + key);
        }
        if (value == null) {
            refuseUtf16(key);
            refuseIndentedAfterMark(key);
            value = properties.getProperty(key);
        }
        for (int i = 0; value == null && i < MARKS.size(); i++) {
            value = properties.getProperty(MARKS.get(i) + key);
        }
        if (value == null && isNamed(key) && properties.get(key) == null && properties.getProperty(key) == null) {
            throw new ViolationException(
                    "The key \"" + key + "\" has a value that is not a string in the defaults of the"
                            + " properties, which do not give such a value out. Put it there with setProperty.");
        }
        return value;
    }

    @Override
    Collection<String> keys() {
        return properties.stringPropertyNames().stream()
                .map(PropertiesStore::withoutMark)
                .toList();
    }

    @Override
    int stamp() {
        return System.identityHashCode(properties) + properties.size();
    }

    @Override
    void putText(String key, String text) {
        properties.setProperty(key, text);
        removeMarked(key);
    }

    @Override
    void remove(String key) {
        removeMarked(key);
        properties.remove(key);
    }

    /** Listing the names is the only way to see into the defaults. Another thread may add the key meanwhile. */
    private boolean isNamed(String key) {
        try {
            return Collections.list(properties.propertyNames()).contains(key);
        } catch (ClassCastException someKeyIsNoString) {
            return false;
        }
    }

    private static String withoutMark(String key) {
        for (String mark : MARKS) {
            if (key.startsWith(mark)) {
                return key.substring(mark.length());
            }
        }
        return key;
    }

    private void removeMarked(String key) {
        MARKS.forEach(mark -> properties.remove(mark + key));
    }

    /** The mark has then become a key of its own, whose value is the whole first line. */
    private void refuseIndentedAfterMark(String key) {
        for (String mark : MARKS) {
            String line = properties.getProperty(mark);
            if (line != null && line.matches("(?s)" + Pattern.quote(key) + "([=:\\s].*)?")) {
                throw new ViolationException(
                        "The key \"" + key + "\" cannot be looked up, because it is indented after a"
                                + " byte-order mark. Remove the indentation, or save the file without the mark.");
            }
        }
    }

    /** Otherwise every key would seem absent, and every field would quietly have its default. */
    private void refuseUtf16(String key) {
        StringBuilder spread = new StringBuilder();
        key.chars().forEach(letter -> spread.append((char) letter).append('\0'));
        // An indented or empty line leaves a key that is one NUL.
        if (properties.getProperty("\0") != null
                || UTF16_STARTS.stream().anyMatch(start -> properties.getProperty(start + spread) != null)) {
            throw new ViolationException(
                    "The key \"" + key + "\" cannot be looked up, because the properties were loaded"
                            + " from UTF-16 text as if it had one byte per letter. Save the file as UTF-8, or load it through a"
                            + " Reader for UTF-16.");
        }
    }
}

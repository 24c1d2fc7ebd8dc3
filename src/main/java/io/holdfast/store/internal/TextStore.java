package io.holdfast.store.internal;

import io.holdfast.ViolationException;
import io.holdfast.store.PropertyStore;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A store that holds text in the {@link TextFormat}. It is the reader, who knows the type, that parses it. */
abstract class TextStore implements PropertyStore {
    @Override
    public final void put(String key, @Nullable Object value) {
        if (value == null) {
            remove(key);
            return;
        }
        String subject = "The value for \"" + key + "\"";
        String text;
        if (value instanceof List || value instanceof Set) {
            text = ItemFormats.join((Collection<?>) value, ValueFormats::suiting);
        } else {
            TextFormat format = ValueFormats.suiting(value);
            if (format == null) {
                throw StoreRules.NOT_TEXT.misuse(subject, value.getClass().getTypeName());
            }
            text = format.write(value);
        }
        if (text == null) {
            throw unwritable(subject);
        }
        refuseUnfit(subject, key, text);
        putText(key, text);
    }

    /** Throws if this store cannot hold the text under the key. Every write asks before {@link #putText}. */
    final void refuseUnfit(String subject, String key, String text) {
        String obstacle = obstacle(key, text);
        if (obstacle != null) {
            throw new ViolationException(subject + " was not stored, because " + obstacle + ".");
        }
    }

    /** Why this store cannot hold the text under the key, and the remedy, or null if it can. It never shows the text. */
    @Nullable
    String obstacle(String key, String text) {
        return null;
    }

    /** The keys, or none if this store cannot list them. */
    Collection<String> keys() {
        return List.of();
    }

    /** A cheap number that differs for other storage, and where possible when keys have been added. */
    int stamp() {
        return 0;
    }

    static ViolationException unwritable(String subject) {
        return new ViolationException(subject + " has no text that would read back as an equal value, so nothing was"
                + " stored. Leave out null items, items of another type, and paths outside the default file system.");
    }

    abstract void putText(String key, String text);

    abstract void remove(String key);
}

package io.holdfast.store.internal;

import io.holdfast.internal.loaded.Generics;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The {@link TextFormat} of lists and sets: items between commas, as in a line of CSV. An item that needs it stands in double
 * quotes, and a quote inside those is doubled. A backslash means nothing, since properties files and paths have uses for it.
 */
final class ItemFormats {
    private static final char QUOTE = '"';

    private ItemFormats() {}

    /** The format of a {@code List} or a {@code Set} whose items have one, or null. */
    static @Nullable TextFormat of(Type declared, Generics generics) {
        if (!(declared instanceof ParameterizedType generic)
                || (generic.getRawType() != List.class && generic.getRawType() != Set.class)) {
            return null;
        }
        Class<?> itemType = generics.erase(generic.getActualTypeArguments()[0]);
        TextFormat item = ValueFormats.of(itemType);
        if (item == null) {
            return null;
        }
        boolean isSet = generic.getRawType() == Set.class;
        return new TextFormat(
                "items between commas, in double quotes where one is empty or has a comma, and each " + item.expected(),
                all -> join((Collection<?>) all, value -> itemType.isInstance(value) ? item : null),
                text -> parse(text, item, isSet ? new LinkedHashSet<>() : new ArrayList<>()));
    }

    /** Gives null if an item is null or has no text. */
    static @Nullable String join(Collection<?> items, Function<Object, @Nullable TextFormat> formats) {
        StringJoiner all = new StringJoiner(",");
        for (Object item : items) {
            TextFormat format = item == null ? null : formats.apply(item);
            String text = item == null || format == null ? null : format.write(item);
            if (text == null) {
                return null;
            }
            boolean plain = !text.isEmpty()
                    && text.indexOf(',') < 0
                    && text.indexOf(QUOTE) < 0
                    && Blanks.trim(text).equals(text);
            all.add(plain ? text : QUOTE + text.replace("\"", "\"\"") + QUOTE);
        }
        return all.toString();
    }

    private static @Nullable Object parse(String text, TextFormat format, Collection<Object> items) {
        if (Blanks.trim(text).isEmpty()) {
            return items;
        }
        for (String piece : split(text)) {
            String item = unquote(Blanks.trim(piece));
            Object value = item == null ? null : format.parser().apply(item);
            if (value == null) {
                return null;
            }
            items.add(value);
        }
        return items;
    }

    private static List<String> split(String text) {
        List<String> pieces = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            quoted ^= text.charAt(i) == QUOTE;
            if (text.charAt(i) == ',' && !quoted) {
                pieces.add(text.substring(start, i));
                start = i + 1;
            }
        }
        pieces.add(text.substring(start));
        return pieces;
    }

    /** Gives null for a missing item and for a stray quote, which can both be read in two ways. */
    private static @Nullable String unquote(String piece) {
        if (piece.indexOf(QUOTE) < 0) {
            return piece.isEmpty() ? null : piece;
        }
        if (piece.length() < 2 || piece.charAt(0) != QUOTE || piece.charAt(piece.length() - 1) != QUOTE) {
            return null;
        }
        String inner = piece.substring(1, piece.length() - 1);
        return inner.replace("\"\"", "").indexOf(QUOTE) >= 0 ? null : inner.replace("\"\"", "\"");
    }
}

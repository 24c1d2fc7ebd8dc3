package io.holdfast.store.internal;

import java.time.DateTimeException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How values of one type are kept as text. What is written stays in people's files, so it must never change, and must
 * always read back as the same value. What is read may have been typed, and is taken only if it has one meaning.
 *
 * @param expected what a message asks for in place of text that cannot be read
 * @param writer gives null for a value that has no text
 * @param parser gives null for text that cannot be read
 */
record TextFormat(
        String expected, Function<Object, @Nullable String> writer, Function<String, @Nullable Object> parser) {
    TextFormat(String expected, Function<String, @Nullable Object> parser) {
        this(expected, Object::toString, parser);
    }

    /** A format whose parser is the JDK's. That gets trimmed text, and its exceptions are dropped, since they show it. */
    static TextFormat parsedBy(String expected, Function<String, @Nullable Object> parser) {
        return new TextFormat(expected, text -> {
            try {
                return parser.apply(Blanks.trim(text));
            } catch (IllegalArgumentException | DateTimeException | ArithmeticException showsTheText) {
                return null;
            }
        });
    }

    /** The text of a value, or null if none would read back as an equal one, as for a path inside a zip file. */
    @Nullable
    String write(Object value) {
        String text = writer.apply(value);
        return text != null && value.equals(parser.apply(text)) ? text : null;
    }
}

package io.holdfast.store.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How values of one type are kept as text. What is written stays in people's files, so it must never change, and must
 * always read back as the same value. What is read may have been typed, and is taken only if it has one meaning.
 *
 * @param expected what a message asks for in place of text that cannot be read
 * @param parser gives null for such text
 */
record TextFormat(String expected, Function<String, @Nullable Object> parser) {
    // Besides Java's white space: no-break spaces, the zero-width space and the byte-order mark, which come by pasting.
    private static final String INVISIBLE = "\u00A0\u2007\u202F\u200B\uFEFF";

    // Narrower than Double.valueOf, which also takes "5d", "5f" and hexadecimal.
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");

    private static final Map<String, String> NOT_FINITE =
            Map.of("nan", "NaN", "infinity", "Infinity", "+infinity", "Infinity", "-infinity", "-Infinity");

    private static final Map<Class<?>, TextFormat> OF_VALUES = Map.of(
            String.class, new TextFormat("any text", text -> text),
            Boolean.class, new TextFormat("true or false", TextFormat::truth),
            Character.class, new TextFormat("a single character", TextFormat::character),
            Byte.class, whole(Byte.MIN_VALUE, Byte.MAX_VALUE, number -> (byte) number),
            Short.class, whole(Short.MIN_VALUE, Short.MAX_VALUE, number -> (short) number),
            Integer.class, whole(Integer.MIN_VALUE, Integer.MAX_VALUE, number -> (int) number),
            Long.class, whole(Long.MIN_VALUE, Long.MAX_VALUE, number -> number),
            Float.class, fraction(Float::valueOf),
            Double.class, fraction(Double::valueOf));

    /** The format of a box, an enum or {@code String}. Other types have none. */
    static @Nullable TextFormat of(Class<?> type) {
        return type.isEnum() ? constantsOf(type) : OF_VALUES.get(type);
    }

    /** The text of a value whose type has a format. */
    static String write(Object value) {
        return value instanceof Enum<?> constant ? constant.name() : value.toString();
    }

    private static @Nullable Object truth(String text) {
        return switch (trim(text).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> null;
        };
    }

    private static @Nullable Object character(String text) {
        // A space is a character too.
        String single = text.length() == 1 ? text : trim(text);
        return single.length() == 1 ? Character.valueOf(single.charAt(0)) : null;
    }

    private static TextFormat whole(long min, long max, LongFunction<Object> box) {
        return new TextFormat("a whole number from " + min + " to " + max + ", without separators", text -> {
            try {
                long number = Long.parseLong(trim(text));
                return number < min || number > max ? null : box.apply(number);
            } catch (NumberFormatException showsTheText) {
                return null;
            }
        });
    }

    private static TextFormat fraction(Function<String, Number> parse) {
        return new TextFormat("a number in that type's range, with a point for decimals and no separators", text -> {
            String trimmed = trim(text);
            Matcher decimal = DECIMAL.matcher(trimmed);
            if (!decimal.matches()) {
                String word = NOT_FINITE.get(trimmed.toLowerCase(Locale.ROOT));
                return word == null ? null : parse.apply(word);
            }
            Number number = parse.apply(trimmed);
            boolean underflows =
                    number.doubleValue() == 0 && decimal.group(1).chars().anyMatch(c -> c >= '1' && c <= '9');
            return underflows || Double.isInfinite(number.doubleValue()) ? null : number;
        });
    }

    private static TextFormat constantsOf(Class<?> type) {
        List<Enum<?>> constants = Arrays.stream(type.getEnumConstants())
                .<Enum<?>>map(constant -> (Enum<?>) constant)
                .toList();
        String names = constants.stream().map(Enum::name).collect(Collectors.joining(", "));
        return new TextFormat("one of " + names, text -> {
            // Java allows no hyphen in a name, but other languages do.
            Object asWritten = constant(constants, trim(text));
            return asWritten != null
                    ? asWritten
                    : constant(constants, trim(text).replace('-', '_'));
        });
    }

    private static @Nullable Object constant(List<Enum<?>> constants, String name) {
        List<Enum<?>> alike = constants.stream()
                .filter(constant -> constant.name().equalsIgnoreCase(name))
                .toList();
        return alike.stream()
                .filter(constant -> alike.size() == 1 || constant.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    private static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || INVISIBLE.indexOf(c) >= 0;
    }
}

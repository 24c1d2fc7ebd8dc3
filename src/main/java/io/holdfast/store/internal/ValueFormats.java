package io.holdfast.store.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The {@link TextFormat} of each kind of single value. */
final class ValueFormats {
    // Narrower than Double.valueOf, which also takes "5d", "5f" and hexadecimal.
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");

    private static final Map<String, String> NOT_FINITE =
            Map.of("nan", "NaN", "infinity", "Infinity", "+infinity", "Infinity", "-infinity", "-Infinity");

    // UUID.fromString also takes groups that are too short, so a lost digit would give another id.
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final Map<Class<?>, TextFormat> BASIC = Map.of(
            String.class, new TextFormat("any text", text -> text),
            Boolean.class, new TextFormat("true or false", ValueFormats::truth),
            Character.class, new TextFormat("a single character", ValueFormats::character),
            Byte.class, whole(Byte.MIN_VALUE, Byte.MAX_VALUE, number -> (byte) number),
            Short.class, whole(Short.MIN_VALUE, Short.MAX_VALUE, number -> (short) number),
            Integer.class, whole(Integer.MIN_VALUE, Integer.MAX_VALUE, number -> (int) number),
            Long.class, whole(Long.MIN_VALUE, Long.MAX_VALUE, number -> number),
            Float.class, fraction(Float::valueOf),
            Double.class, fraction(Double::valueOf));

    private ValueFormats() {}

    /** The format of a box, an enum or another class of values, or null. */
    static @Nullable TextFormat of(Class<?> type) {
        if (type.isEnum()) {
            return constantsOf(type);
        }
        TextFormat basic = BASIC.get(type);
        return basic != null ? basic : other(type);
    }

    /** The format that suits a value whose declared type is not known, or null. */
    static @Nullable TextFormat suiting(Object value) {
        if (value instanceof Enum<?> constant) {
            return of(constant.getDeclaringClass());
        }
        if (value instanceof Path) {
            return of(Path.class);
        }
        return of(value instanceof ZoneId ? ZoneId.class : value.getClass());
    }

    /** These are made on demand, so that a store of numbers and strings loads none of their classes. */
    private static @Nullable TextFormat other(Class<?> type) {
        return switch (type.getName()) {
            // Spaces can be part of a file's name, so none is trimmed.
            case "java.nio.file.Path" -> new TextFormat("a path of the default file system", ValueFormats::path);
            case "java.net.URI" -> TextFormat.parsedBy("a URI, with %20 for a space", URI::create);
            case "java.util.UUID" ->
                TextFormat.parsedBy(
                        "a UUID of 36 characters", text -> ID.matcher(text).matches() ? UUID.fromString(text) : null);
            case "java.math.BigInteger" -> TextFormat.parsedBy("a whole number without separators", BigInteger::new);
            case "java.math.BigDecimal" ->
                TextFormat.parsedBy("a number with a point for decimals and no separators", BigDecimal::new);
            default -> type.getName().startsWith("java.time.") ? TimeFormats.of(type) : null;
        };
    }

    private static @Nullable Object path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException showsTheText) {
            return null;
        }
    }

    private static @Nullable Object truth(String text) {
        return switch (Blanks.trim(text).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> null;
        };
    }

    private static @Nullable Object character(String text) {
        // A space is a character too.
        String single = text.length() == 1 ? text : Blanks.trim(text);
        return single.length() == 1 ? Character.valueOf(single.charAt(0)) : null;
    }

    private static TextFormat whole(long min, long max, LongFunction<Object> box) {
        return new TextFormat("a whole number from " + min + " to " + max + ", without separators", text -> {
            try {
                long number = Long.parseLong(Blanks.trim(text));
                return number < min || number > max ? null : box.apply(number);
            } catch (NumberFormatException showsTheText) {
                return null;
            }
        });
    }

    private static TextFormat fraction(Function<String, Number> parse) {
        return new TextFormat("a number in that type's range, with a point for decimals and no separators", text -> {
            String trimmed = Blanks.trim(text);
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
        return new TextFormat("one of " + names, value -> ((Enum<?>) value).name(), text -> {
            // Java allows no hyphen in a name, but other languages do.
            Object asWritten = constant(constants, Blanks.trim(text));
            return asWritten != null
                    ? asWritten
                    : constant(constants, Blanks.trim(text).replace('-', '_'));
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
}

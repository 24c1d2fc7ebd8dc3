package io.holdfast.freeze.internal;

import io.holdfast.internal.reflect.ClassCache;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.format.DateTimeFormatterBuilder;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Currency;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The classes that are known not to change, though their fields are hidden or not final. */
public final class KnownTypes {
    // Exact classes: a subclass of BigDecimal or File may well be mutable.
    private static final Set<Class<?>> VALUES = Set.of(
            Object.class,
            String.class,
            Boolean.class,
            Character.class,
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            Class.class,
            BigDecimal.class,
            BigInteger.class,
            MathContext.class,
            UUID.class,
            URI.class,
            URL.class,
            InetSocketAddress.class,
            File.class,
            FileTime.class,
            Locale.class,
            Currency.class,
            Pattern.class,
            HexFormat.class,
            OptionalInt.class,
            OptionalLong.class,
            OptionalDouble.class,
            Runtime.Version.class,
            StackTraceElement.class);

    // Their contracts demand immutability of every implementation.
    private static final List<Class<?>> VALUE_FAMILIES =
            List.of(Enum.class, Path.class, Charset.class, InetAddress.class);

    private static final Pattern FIXED_CONTAINER = Pattern.compile("java\\.util\\.ImmutableCollections\\$.*"
            + "|java\\.util\\.Collections\\$(Empty|Singleton|Copies).*|java\\.util\\.KeyValueHolder"
            + "|com\\.google\\.common\\.collect\\.Immutable(Collection|Map)");

    private static final ClassCache<Boolean> FIXED = new ClassCache<>(KnownTypes::isFixedClass);

    private KnownTypes() {}

    static boolean isValueType(Class<?> type) {
        if (VALUES.contains(type) || VALUE_FAMILIES.stream().anyMatch(family -> family.isAssignableFrom(type))) {
            return true;
        }
        return type.getName().startsWith("java.time.")
                && !type.isInterface()
                && type != DateTimeFormatterBuilder.class
                && !Throwable.class.isAssignableFrom(type);
    }

    public static boolean isValue(@Nullable Object object) {
        return object == null || object instanceof String || ClassShape.of(object.getClass()).value;
    }

    public static boolean isContainer(@Nullable Object object) {
        return object instanceof Collection || object instanceof Map;
    }

    /** Tells whether nobody can add to, or remove from, a collection, map or entry. A mere view does not qualify. */
    public static boolean isFixed(Object container) {
        return FIXED.get(container.getClass());
    }

    public static boolean isJdk(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader == ClassLoader.getPlatformClassLoader();
    }

    private static boolean isFixedClass(Class<?> type) {
        Class<?> parent = type.getSuperclass();
        return type == AbstractMap.SimpleImmutableEntry.class
                || FIXED_CONTAINER.matcher(type.getName()).matches()
                || (parent != null && !isJdk(parent) && FIXED.get(parent));
    }
}

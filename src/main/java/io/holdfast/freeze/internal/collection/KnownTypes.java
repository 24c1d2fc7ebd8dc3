package io.holdfast.freeze.internal.collection;

import io.holdfast.internal.collection.Containers;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.reflect.ClassCache;
import java.io.File;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.nio.ByteOrder;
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
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
            StackTraceElement.class,
            ByteOrder.class,
            Module.class,
            Package.class,
            Method.class,
            Constructor.class,
            Field.class,
            Parameter.class,
            RecordComponent.class,
            MethodType.class,
            ModuleDescriptor.Version.class);

    // By name, because their modules or libraries may be absent.
    private static final Set<String> NAMED_VALUES = Set.of(
            "java.awt.Color",
            "java.awt.Font",
            "javax.security.auth.x500.X500Principal",
            "ch.qos.logback.classic.Level",
            "org.apache.logging.log4j.Level",
            "com.google.common.primitives.ImmutableIntArray",
            "com.google.common.primitives.ImmutableLongArray",
            "com.google.common.primitives.ImmutableDoubleArray");

    // A logger changes, but it belongs to the process, and is no part of the value of the object that holds it.
    private static final Set<String> NAMED_FAMILIES = Set.of(
            "java.lang.System$Logger",
            "java.util.logging.Logger",
            "java.util.logging.Level",
            "javax.xml.datatype.Duration",
            "org.slf4j.Logger",
            "org.apache.commons.logging.Log",
            "org.apache.log4j.Category",
            "org.apache.log4j.Priority",
            "org.apache.logging.log4j.Logger",
            "org.jboss.logging.BasicLogger",
            "com.google.common.flogger.AbstractLogger");

    // Only the JDK's own implementations are known to be immutable.
    private static final List<Class<?>> JDK_FAMILIES = List.of(Type.class, AnnotatedType.class, VarHandle.class);

    // Their contracts demand immutability of every implementation.
    private static final List<Class<?>> VALUE_FAMILIES =
            List.of(Enum.class, Path.class, Charset.class, InetAddress.class);

    private static final Pattern FIXED_CONTAINER = Pattern.compile("java\\.util\\.ImmutableCollections\\$.*"
            + "|java\\.util\\.Collections\\$(Empty|Singleton|Copies).*|java\\.util\\.KeyValueHolder"
            + "|com\\.google\\.common\\.collect\\.Immutable(Collection|Map)");

    private static final ClassCache<Boolean> FIXED = new ClassCache<>(KnownTypes::isFixedClass);

    private KnownTypes() {}

    public static boolean isValueType(Class<?> type) {
        if (VALUES.contains(type) || VALUE_FAMILIES.stream().anyMatch(family -> family.isAssignableFrom(type))) {
            return true;
        }
        if (NAMED_VALUES.contains(type.getName())
                || isOfNamedFamily(type)
                || (Proxy.isProxyClass(type) && Annotation.class.isAssignableFrom(type))
                || (isJdk(type)
                        && !type.isInterface()
                        && JDK_FAMILIES.stream().anyMatch(family -> family.isAssignableFrom(type)))) {
            return true;
        }
        return type.getName().startsWith("java.time.")
                && !type.isInterface()
                && type != DateTimeFormatterBuilder.class
                && !Throwable.class.isAssignableFrom(type);
    }

    /**
     * Tells whether a type of this name admits only values that never change. Only the JDK's classes are known by name.
     */
    public static boolean isScalar(String typeName) {
        if (!typeName.startsWith("java.")) {
            return Names.isPrimitive(typeName);
        }
        try {
            Class<?> type = Class.forName(typeName, false, null);
            return Modifier.isFinal(type.getModifiers()) && isValueType(type);
        } catch (ClassNotFoundException arrayOrOtherModule) {
            return false;
        }
    }

    /** Tells whether nobody can add to, or remove from, a collection, map or entry. A mere view does not qualify. */
    public static boolean isFixed(Class<?> container) {
        return FIXED.get(container);
    }

    /** The nearest class of the JDK among a class and its superclasses. */
    public static Class<?> jdkBaseOf(Class<?> type) {
        Class<?> base = type;
        while (!isJdk(base)) {
            base = Objects.requireNonNullElse(base.getSuperclass(), Object.class);
        }
        return base;
    }

    /** Tells whether a class is, or extends, a collection or map of the JDK that users can construct. */
    public static boolean extendsJdkCollection(Class<?> type) {
        Class<?> base = jdkBaseOf(type);
        return (Collection.class.isAssignableFrom(base) || Map.class.isAssignableFrom(base))
                && base.getConstructors().length > 0
                && Modifier.isPublic(base.getModifiers())
                && !Modifier.isAbstract(base.getModifiers())
                && !FrozenContainer.class.isAssignableFrom(type);
    }

    public static boolean isJdk(Class<?> type) {
        return Containers.isOfTheJdk(type);
    }

    private static boolean isOfNamedFamily(Class<?> type) {
        return NAMED_FAMILIES.contains(type.getName())
                || Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                        .anyMatch(KnownTypes::isOfNamedFamily);
    }

    private static boolean isFixedClass(Class<?> type) {
        Class<?> parent = type.getSuperclass();
        return type == AbstractMap.SimpleImmutableEntry.class
                || FIXED_CONTAINER.matcher(type.getName()).matches()
                || (parent != null && !isJdk(parent) && FIXED.get(parent));
    }
}

package io.holdfast.freeze.internal;

import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.Reflection;
import java.lang.reflect.Constructor;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Date;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the objects that a copy is filled into. */
public final class Instantiator {
    private static final ClassCache<Constructor<?>> CONSTRUCTORS = new ClassCache<>(Instantiator::emptyConstructor);

    private Instantiator() {}

    /** An object whose constructor has not run. */
    public static Object of(Class<?> type) {
        Object empty = Reflection.construct(CONSTRUCTORS.get(type));
        Construction.skip(empty);
        return empty;
    }

    /** Tells whether {@link #copyOfJdkValue} keeps this class. */
    static boolean isJdkValue(Class<?> type) {
        return Stream.of(Date.class, Calendar.class, TimeZone.class, BitSet.class)
                .anyMatch(value -> value.isAssignableFrom(type));
    }

    /** Tells whether {@link #copyOfJdkValue} gives anything for an object of this class. */
    public static boolean copiesJdkValue(Class<?> type) {
        return isJdkValue(type)
                || Stream.of(StringBuilder.class, AtomicBoolean.class, AtomicInteger.class, AtomicLong.class)
                        .anyMatch(type::equals);
    }

    /** A whole copy of one of the JDK's small mutable values, or null for anything else. */
    @SuppressWarnings({"JavaUtilDate", "UnnecessaryStringBuilder"}) // The user chose the class.
    public static @Nullable Object copyOfJdkValue(Object source) {
        if (source instanceof Date date) {
            return date.clone();
        }
        if (source instanceof Calendar calendar) {
            return calendar.clone();
        }
        if (source instanceof TimeZone zone) {
            return zone.clone();
        }
        if (source instanceof BitSet bits) {
            return bits.clone();
        }
        if (source instanceof StringBuilder text) {
            return new StringBuilder(text);
        }
        if (source instanceof AtomicBoolean flag) {
            return new AtomicBoolean(flag.get());
        }
        if (source instanceof AtomicInteger number) {
            return new AtomicInteger(number.get());
        }
        return source instanceof AtomicLong number ? new AtomicLong(number.get()) : null;
    }

    /** The JDK offers this to serialization libraries, in jdk.unsupported. Naming it draws a warning from javac. */
    private static Constructor<?> emptyConstructor(Class<?> type) {
        try {
            Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
            return (Constructor<?>) factory.getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                    .invoke(
                            factory.getMethod("getReflectionFactory").invoke(null),
                            type,
                            Object.class.getConstructor());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Copies needs the JDK module jdk.unsupported", e);
        }
    }
}

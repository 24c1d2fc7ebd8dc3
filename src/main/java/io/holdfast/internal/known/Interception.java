package io.holdfast.internal.known;

import io.holdfast.internal.hidden.Stateful;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.reflect.ClassCache;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps Holdfast's own work out of what mocks record and interceptors see.
 *
 * <p>The quick way to a hidden field is its accessor. But Mockito, Guice and Hibernate intercept every instance method,
 * synthetic ones too. On such an object the field is reached through {@code HiddenFields}, which takes several times as
 * long.
 *
 * <p>An object of a generated subclass is recognized by its class, and that test is skipped until the first such class
 * appears. Mockito's inline mocks cannot be recognized: they have the class of a real object, and are made without a
 * constructor. So where Mockito is on the class path, every object takes the slower way.
 */
public final class Interception {
    private static final boolean MOCKITO = isMockitoPresent();

    // Set before a generated class's first object leaves its constructor, so whoever gets that object sees it.
    private static boolean anyGenerated;

    private Interception() {}

    /** Tells whether a call of an accessor on this object might be intercepted. */
    public static boolean isPossibleOn(Object object) {
        return MOCKITO || (anyGenerated && Generated.CACHE.get(object.getClass()));
    }

    /** As {@link #isPossibleOn}, for an object that may be the first of its class. */
    public static boolean isPossibleOnNew(Object object, @Nullable KnownClass caller) {
        return MOCKITO
                || ((caller == null || caller.type() != object.getClass()) && Generated.CACHE.get(object.getClass()));
    }

    /** Notes whether a class is generated. This must happen before any rule is applied to its objects. */
    public static void meet(Class<?> type) {
        Generated.CACHE.get(type);
    }

    /**
     * Tells whether the objects of a generated class hold their own state, as Guice's and Mockito's do. Any other
     * generated class is taken for a proxy that passes its calls on to a target.
     */
    public static boolean standsForItself(Class<?> generated) {
        return generated.getName().contains("$$EnhancerByGuice$$")
                || Arrays.stream(generated.getInterfaces())
                        .anyMatch(parent -> parent.getName().startsWith("org.mockito.internal."));
    }

    private static boolean note(Class<?> type) {
        boolean generated = Stateful.class.isAssignableFrom(type)
                && KnownClass.factsOf(type) == null
                && ReflectedType.of(type).isGenerated();
        if (generated) {
            anyGenerated = true;
        }
        return generated;
    }

    private static boolean isMockitoPresent() {
        ClassLoader own = Interception.class.getClassLoader();
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return seesMockito(own) || (context != own && seesMockito(context));
    }

    private static boolean seesMockito(@Nullable ClassLoader loader) {
        // Asking for the class's file would search every module of the JDK first.
        try {
            return loader != null && Class.forName("org.mockito.Mockito", false, loader) != null;
        } catch (ClassNotFoundException absent) {
            return false;
        } catch (LinkageError presentButUnusable) {
            return true;
        }
    }

    /** Whether a class is a generated one with hidden state. */
    private static final class Generated implements Function<Class<?>, Boolean> {
        static final ClassCache<Boolean> CACHE = new ClassCache<>(new Generated());

        @Override
        public Boolean apply(Class<?> type) {
            return note(type);
        }
    }
}

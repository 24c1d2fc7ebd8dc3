package io.holdfast.freeze.internal.collection;

import io.holdfast.internal.collection.HibernateObjects;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.Reflection;
import java.lang.reflect.Modifier;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells whether a set or a map finds its keys as the JDK's own do, so that a copy would find the same ones. */
final class LookUps {
    /** The JDK's other packages have maps with a look-up of their own, such as the HTTP server's {@code Headers}. */
    private static final Set<String> PLAIN_PACKAGES =
            Set.of("java.util", "java.util.concurrent", "java.util.jar", "java.lang", "java.awt", "javax.script");

    private static final Pattern GUAVA = Pattern.compile("com\\.google\\.common\\.collect\\.\\w*Immutable.*");

    private static final ClassCache<Boolean> PLAIN = new ClassCache<>(LookUps::isPlainClass);

    private LookUps() {}

    /** Judges a set or a map that is not a wrapper. */
    static boolean arePlain(Object container) {
        return PLAIN.get(container.getClass())
                && !(isKeySetOfUnknownMap(container) && asksOtherCode((Set<?>) container));
    }

    /** Judges the object that a collection is serialized as. The JDK's and Guava's immutable ones have such stand-ins. */
    static boolean standsInForPlain(Object standIn) {
        return isOfPlainPackage(standIn.getClass())
                || GUAVA.matcher(standIn.getClass().getName()).matches();
    }

    private static boolean isPlainClass(Class<?> type) {
        if (KnownTypes.isFixed(type)
                || HibernateObjects.isCollection(type)
                || FrozenContainer.class.isAssignableFrom(type)) {
            return true;
        }
        boolean sorted = SortedMap.class.isAssignableFrom(type) || SortedSet.class.isAssignableFrom(type);
        // The contract of a sorted collection says how it looks up, but a subclass of TreeMap may have other ideas.
        if (sorted && !extendsJdkImplementation(type)) {
            return true;
        }
        return (Map.class.isAssignableFrom(type) ? Stream.of("get", "containsKey") : Stream.of("contains"))
                .map(name -> Reflection.run(() -> type.getMethod(name, Object.class)))
                .allMatch(method -> isOfPlainPackage(method.getDeclaringClass()));
    }

    private static boolean extendsJdkImplementation(Class<?> type) {
        Class<?> base = KnownTypes.jdkBaseOf(type);
        return base != Object.class && !Modifier.isAbstract(base.getModifiers());
    }

    private static boolean isOfPlainPackage(Class<?> type) {
        return KnownTypes.isJdk(type) && PLAIN_PACKAGES.contains(type.getPackageName());
    }

    /** Such a view asks its map, which may be of a subclass, and which it does not show. */
    private static boolean isKeySetOfUnknownMap(Object container) {
        Class<?> type = container.getClass();
        Class<?> host = KnownTypes.isJdk(type) ? type.getNestHost() : Object.class;
        return container instanceof Set<?> set
                && Map.class.isAssignableFrom(host)
                && !SortedMap.class.isAssignableFrom(host)
                && host != EnumMap.class
                && host != IdentityHashMap.class
                && !set.isEmpty()
                && !(set.iterator().next() instanceof Map.Entry);
    }

    /** Looks up a key that throws when it is hashed or compared, and so shows whose code was on the way. */
    @SuppressWarnings("ReturnValueIgnored") // Any answer shows that the key was not compared.
    private static boolean asksOtherCode(Set<?> keys) {
        try {
            keys.contains(new Probe());
            return true;
        } catch (Touched touched) {
            return !touched.byPlainCode;
        } catch (RuntimeException fromOtherCode) {
            return true;
        }
    }

    private static final class Probe {
        @Override
        public int hashCode() {
            throw new Touched();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            throw new Touched();
        }
    }

    private static final class Touched extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final boolean byPlainCode = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                        .dropWhile(type -> type == Touched.class || type == Probe.class)
                        .takeWhile(type -> type != LookUps.class)
                        .allMatch(LookUps::isOfPlainPackage));

        Touched() {
            super(null, null, false, false);
        }
    }
}

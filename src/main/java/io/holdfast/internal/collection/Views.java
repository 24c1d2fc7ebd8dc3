package io.holdfast.internal.collection;

import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.rule.Features;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes the views of watched collections, and recognizes them.
 *
 * <p>A view is a proxy that has the JDK interfaces of the collection behind it. So it has the methods of whichever JDK
 * runs the program, and a cast to {@code SortedSet} works where it did before.
 */
public final class Views {
    // From JDK 21 on, List and Deque disagree on what reversed() returns, so no proxy can be both.
    private static final ClassCache<Constructor<?>> AS_LIST = new ClassCache<>(type -> proxyClass(type, false));
    private static final ClassCache<Constructor<?>> AS_QUEUE = new ClassCache<>(type -> proxyClass(type, true));

    private Views() {}

    /** Tells whether a view can take the place of a value of this type. */
    public static boolean canServe(Class<?> type) {
        return type.isInterface()
                && type.getName().startsWith("java.util.")
                && (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type));
    }

    /** Tells whether a feature forbids watching a field, as one that keeps its value in a store does. */
    public static boolean isUnwatchable(FieldModel field) {
        return Features.of(field.owner()).stream()
                .anyMatch(rules -> rules instanceof WatchRules watch && watch.forbidsWatching(field));
    }

    /** As {@link #canServe(Class)}, for the type of a field. */
    public static boolean canServe(FieldModel field) {
        TypeModel type = field.type().startsWith("java.util.") ? field.owner().resolve(field.type()) : null;
        return type != null && type.isInterface() && (type.isA(Collection.class) || type.isA(Map.class));
    }

    public static boolean isView(@Nullable Object value) {
        return value instanceof Proxy && value instanceof WatchedView;
    }

    /** The plain collection behind a view, which the caller must not edit or hand out. Any other value is given as it is. */
    public static Object plain(Object value) {
        View view = handlerOf(value);
        return view == null ? value : view.plain();
    }

    /** As {@link #plain}, but a view gives a copy. */
    public static Object detached(Object value) {
        View view = handlerOf(value);
        return view == null ? value : view.plainCopy();
    }

    static @Nullable View handlerOf(@Nullable Object value) {
        return isView(value) ? (View) Proxy.getInvocationHandler(value) : null;
    }

    /** A view of a collection, which is an instance of the wanted type. */
    static Object create(Contents contents, Object delegate, Class<?> wanted, boolean ofEntries) {
        Constructor<?> constructor =
                (Queue.class.isAssignableFrom(wanted) ? AS_QUEUE : AS_LIST).get(delegate.getClass());
        return Reflection.construct(constructor, new View(contents, delegate, ofEntries));
    }

    private static Constructor<?> proxyClass(Class<?> type, boolean asQueue) {
        Set<Class<?>> interfaces = new LinkedHashSet<>();
        collect(type, interfaces);
        if (interfaces.contains(List.class)) {
            interfaces.remove(asQueue ? List.class : Deque.class);
        }
        interfaces.add(WatchedView.class);
        Object sample = Proxy.newProxyInstance(
                WatchedView.class.getClassLoader(), interfaces.toArray(Class<?>[]::new), (proxy, method, args) -> null);
        return Reflection.run(() -> sample.getClass().getConstructor(InvocationHandler.class));
    }

    private static void collect(Class<?> type, Set<Class<?>> interfaces) {
        if ((canServe(type) && Modifier.isPublic(type.getModifiers()))
                || type == RandomAccess.class
                || type == Serializable.class) {
            interfaces.add(type);
        }
        for (Class<?> implemented : type.getInterfaces()) {
            collect(implemented, interfaces);
        }
        if (type.getSuperclass() != null) {
            collect(type.getSuperclass(), interfaces);
        }
    }
}

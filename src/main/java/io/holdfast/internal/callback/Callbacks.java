package io.holdfast.internal.callback;

import io.holdfast.internal.callback.FeatureCallbacks.Dependents;
import io.holdfast.internal.callback.FeatureCallbacks.EditReporter;
import io.holdfast.internal.callback.FeatureCallbacks.Permit;
import io.holdfast.internal.callback.FeatureCallbacks.Resolver;
import io.holdfast.internal.callback.FeatureCallbacks.Slot;
import io.holdfast.internal.callback.FeatureCallbacks.Subscription;
import io.holdfast.internal.callback.FeatureCallbacks.Watcher;
import io.holdfast.internal.hidden.Stateful;
import io.holdfast.internal.known.ClassFacts;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.rule.Facts;
import io.holdfast.internal.rule.Features;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Asks the {@link FeatureCallbacks} of every feature that an object uses. */
public final class Callbacks {
    private Callbacks() {}

    /** See {@link Resolver#resolve}. */
    public static Object resolve(Object target) {
        if (!mayResolve(target.getClass())) {
            return target;
        }
        Object resolved = target;
        for (FeatureCallbacks feature : OfClass.CACHE.get(target.getClass())) {
            if (feature instanceof Resolver resolver) {
                resolved = resolver.resolve(resolved);
            }
        }
        return resolved;
    }

    /** Tells whether another object can take the place of one of this class. */
    public static boolean mayResolve(Class<?> type) {
        return ClassFacts.of(type).has(Facts.RESOLVES);
    }

    /** See {@link FeatureCallbacks#around}. */
    public static <T extends @Nullable Object> T around(Object target, boolean writes, Supplier<T> step) {
        if (!ClassFacts.of(target.getClass()).has(Facts.LOCKS)) {
            return step.get();
        }
        Supplier<T> whole = step;
        for (FeatureCallbacks feature : OfClass.CACHE.get(target.getClass())) {
            Supplier<T> inner = whole;
            whole = () -> feature.around(target, writes, inner);
        }
        return whole.get();
    }

    /** Adds every feature's {@link FeatureCallbacks#hold} to the front of a queue, which the caller settles in order. */
    public static void hold(Object target, Deque<Permit> holds) {
        for (FeatureCallbacks feature : OfClass.CACHE.get(target.getClass())) {
            holds.push(feature.hold(target));
        }
    }

    /** See {@link FeatureCallbacks#isFixed}. */
    public static boolean isFixed(Object target) {
        // Each tracked write asks, so this makes no iterator.
        List<FeatureCallbacks> features = OfClass.CACHE.get(target.getClass());
        for (int i = 0; i < features.size(); i++) {
            if (features.get(i).isFixed(target)) {
                return true;
            }
        }
        return false;
    }

    /** Every feature's {@link FeatureCallbacks#permit} as one. After a throw or a dropped write nothing is left to settle. */
    public static Permit permit(Object target, Field field, @Nullable Object value) {
        List<Permit> permits = new ArrayList<>();
        Permit all = written -> permits.forEach(permit -> permit.settle(written));
        boolean granted = false;
        try {
            for (FeatureCallbacks feature : OfClass.CACHE.get(target.getClass())) {
                permits.add(feature.permit(target, field, value));
            }
            granted = !permits.contains(Permit.DROPPED);
            return granted ? all : Permit.DROPPED;
        } finally {
            if (!granted) {
                all.settle(false);
            }
        }
    }

    /** The object's features that take part in a use of a field through a property. */
    public static List<PropertyCallbacks> forProperties(Object target) {
        return OfClass.CACHE.get(target.getClass()).stream()
                .filter(PropertyCallbacks.class::isInstance)
                .map(PropertyCallbacks.class::cast)
                .toList();
    }

    /** See {@link FeatureCallbacks#copied}. */
    public static void copied(Object original, Object copy) {
        if (original instanceof Stateful) {
            OfClass.CACHE.get(original.getClass()).forEach(feature -> feature.copied(original, copy));
        }
    }

    /** See {@link FeatureCallbacks#slot}. */
    public static @Nullable Slot slot(Field field) {
        if (!ClassFacts.of(field.getDeclaringClass()).has(Facts.STORES)) {
            return null;
        }
        for (FeatureCallbacks feature : OfClass.CACHE.get(field.getDeclaringClass())) {
            Slot slot = feature.slot(field);
            if (slot != null) {
                return slot;
            }
        }
        return null;
    }

    /** As {@link Reflection#getter}, but it reads from the field's {@link Slot} if it has one. */
    public static MethodHandle getter(Field field) {
        Slot slot = slot(field);
        if (slot == null) {
            return Reflection.getter(field);
        }
        return Reflection.run(
                        () -> MethodHandles.lookup().findVirtual(Slot.class, "read", MethodType.genericMethodType(1)))
                .bindTo(slot)
                .asType(MethodType.methodType(field.getType(), Object.class));
    }

    /** Tells whether a class uses a feature that is a {@link Watcher}. */
    public static boolean watchesFields(Class<?> type) {
        return OfClass.CACHE.get(type).stream().anyMatch(Watcher.class::isInstance);
    }

    /** See {@link Watcher#cloned}. */
    public static void cloned(Object original, Object copy) {
        for (FeatureCallbacks feature : OfClass.CACHE.get(copy.getClass())) {
            if (feature instanceof Watcher watcher) {
                watcher.cloned(original, copy);
            }
        }
    }

    /** See {@link Watcher#dependents}. */
    public static @Nullable Dependents dependents(Field field) {
        return ask(field.getDeclaringClass(), watcher -> watcher.dependents(field));
    }

    /** See {@link Watcher#reporter}. */
    public static @Nullable EditReporter reporter(Field field) {
        return ask(field.getDeclaringClass(), watcher -> watcher.reporter(field));
    }

    /** See {@link Watcher#follow}. */
    public static @Nullable Subscription follow(Object target, MethodModel getter, Runnable outdated) {
        return ask(target.getClass(), watcher -> watcher.follow(target, getter, outdated));
    }

    private static <T> @Nullable T ask(Class<?> type, Function<Watcher, @Nullable T> question) {
        for (FeatureCallbacks feature : OfClass.CACHE.get(type)) {
            T answer = feature instanceof Watcher watcher ? question.apply(watcher) : null;
            if (answer != null) {
                return answer;
            }
        }
        return null;
    }

    /** Not loaded for a class whose facts answer every question. */
    private static final class OfClass implements Function<Class<?>, List<FeatureCallbacks>> {
        static final ClassCache<List<FeatureCallbacks>> CACHE = new ClassCache<>(new OfClass());

        @Override
        public List<FeatureCallbacks> apply(Class<?> type) {
            return Features.of(ReflectedType.of(type)).stream()
                    .filter(WithCallbacks.class::isInstance)
                    .map(rules -> ((WithCallbacks) rules).callbacks())
                    .toList();
        }
    }
}

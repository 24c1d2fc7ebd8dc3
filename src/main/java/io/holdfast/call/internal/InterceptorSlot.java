package io.holdfast.call.internal;

import io.holdfast.call.Interceptor;
import io.holdfast.call.SuppliedInterceptor;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.Reflection;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Holds the instance that serves for one interceptor class: the newest that the application has supplied and not taken
 * back, or else the one that Holdfast creates. The slot is kept by that class, and is collected with it.
 */
public final class InterceptorSlot {
    // The constructor must not run inside the cache, where JDK 25 would wrap its checked exceptions in an Error.
    private static final ClassCache<InterceptorSlot> SLOTS =
            new ClassCache<>(type -> new InterceptorSlot(type.asSubclass(Interceptor.class)));

    private final Class<? extends Interceptor> type;

    // The monitor of the slot guards these two. No code of the user's runs while it is held.
    private final Deque<Supply> supplies = new ArrayDeque<>(1);
    private @Nullable Interceptor created;

    /** All that a call reads. */
    private volatile @Nullable Interceptor current;

    private InterceptorSlot(Class<? extends Interceptor> type) {
        this.type = type;
    }

    public static InterceptorSlot of(Class<? extends Interceptor> type) {
        return SLOTS.get(type);
    }

    /** Lets the instance serve until the result is closed, or a newer one is supplied. */
    public synchronized AutoCloseable supply(Interceptor instance) {
        Supply supply = new Supply(type.cast(instance));
        supplies.push(supply);
        choose();
        return supply;
    }

    /** The instance for a call of this method. */
    Interceptor instanceFor(MethodModel method) {
        Interceptor instance = current;
        return instance != null ? instance : create(method);
    }

    /** Names the interceptor as {@code @Intercept} does. The instance may be of a proxy's class. */
    @Override
    public String toString() {
        return Names.of(type);
    }

    /** Holds no lock while the user's constructor runs, so that it cannot deadlock with a class initializer. */
    private Interceptor create(MethodModel method) {
        if (SuppliedInterceptor.class.isAssignableFrom(type)) {
            throw InterceptRules.NOT_SUPPLIED.misuse(method, this);
        }
        return keepFirst(Reflection.construct(Reflection.constructor(type)));
    }

    private synchronized Interceptor keepFirst(Interceptor instance) {
        if (created == null) {
            created = instance;
            choose();
        }
        return Objects.requireNonNull(current);
    }

    private synchronized void takeBack(Supply supply) {
        supplies.remove(supply);
        choose();
    }

    private void choose() {
        current = supplies.isEmpty() ? created : supplies.element().instance;
    }

    /** Equal only to itself, so one instance can be supplied twice and its {@code equals} is never asked. */
    private final class Supply implements AutoCloseable {
        final Interceptor instance;

        Supply(Interceptor instance) {
            this.instance = instance;
        }

        @Override
        public void close() {
            takeBack(this);
        }
    }
}

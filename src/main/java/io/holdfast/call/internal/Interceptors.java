package io.holdfast.call.internal;

import io.holdfast.call.Interceptor;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.Reflection;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Keeps the one instance of each interceptor class. */
final class Interceptors {
    // The constructor must not run inside the cache, where JDK 25 would wrap its checked exceptions in an Error.
    private static final ClassCache<AtomicReference<@Nullable Interceptor>> INTERCEPTORS =
            new ClassCache<>(type -> new AtomicReference<>());

    private Interceptors() {}

    /** Holds no lock while the user's constructor runs, so that it cannot deadlock with a class initializer. */
    static Interceptor interceptor(Class<? extends Interceptor> type) {
        AtomicReference<@Nullable Interceptor> kept = INTERCEPTORS.get(type);
        if (kept.get() == null) {
            kept.compareAndSet(null, Reflection.construct(Reflection.constructor(type)));
        }
        return Objects.requireNonNull(kept.get());
    }
}

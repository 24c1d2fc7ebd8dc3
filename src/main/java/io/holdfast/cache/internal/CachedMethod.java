package io.holdfast.cache.internal;

import io.holdfast.cache.Cached;
import io.holdfast.cache.Lazy;
import io.holdfast.cache.Once;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.MethodModel;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.aspectj.lang.JoinPoint;

/**
 * A {@link Lazy}, {@link Once} or {@link Cached} method.
 *
 * @param ttl in nanoseconds, or {@link #FOREVER}
 */
record CachedMethod(MethodModel model, long ttl) {
    /** Also what {@code TimeUnit.toNanos} gives for a time that it cannot count. */
    static final long FOREVER = Long.MAX_VALUE;

    private static final JoinPointCache<CachedMethod> SITES = new JoinPointCache<>(CachedMethod::resolve);

    static CachedMethod at(JoinPoint.StaticPart point) {
        return SITES.get(point);
    }

    private static CachedMethod resolve(JoinPoint.StaticPart point) {
        MethodModel method = Objects.requireNonNull(JoinPoints.methodModel(point));
        AnnotationModel cached = method.annotation(Cached.class);
        long ttl = cached == null
                ? FOREVER
                : TimeUnit.valueOf(cached.value("unit", String.class, TimeUnit.SECONDS.name()))
                        .toNanos(cached.value("ttl", Long.class, 0L));
        return new CachedMethod(method, ttl);
    }
}

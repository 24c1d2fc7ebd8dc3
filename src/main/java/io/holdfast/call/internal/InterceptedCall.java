package io.holdfast.call.internal;

import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.internal.ajc.Closures;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import org.aspectj.lang.JoinPoint;
import org.aspectj.runtime.internal.AroundClosure;
import org.jspecify.annotations.Nullable;

/** One interceptor's view of one call. Each gets its own, so proceeding twice, late or elsewhere needs no care. */
public final class InterceptedCall implements Invocation {
    private final InterceptSite site;
    private final AroundClosure rest;
    private final int position;

    private InterceptedCall(InterceptSite site, AroundClosure rest, int position) {
        this.site = site;
        this.rest = rest;
        this.position = position;
    }

    /** The view of the outermost interceptor, or null where none is due. */
    public static @Nullable InterceptedCall first(JoinPoint.StaticPart point, AroundClosure rest) {
        InterceptSite site = InterceptSite.due(point, rest);
        if (site == null) {
            return null;
        }
        if (site.interceptors.length > 1) {
            site.requireInstances();
        }
        return new InterceptedCall(site, rest, 0);
    }

    /** The interceptor whose view this is. */
    public Interceptor interceptor() {
        return slot().instanceFor(site.model);
    }

    /** The interceptor's result, if the method can return it. */
    public @Nullable Object checked(@Nullable Object result) {
        return site.checkedResult(result, slot());
    }

    @Override
    public @Nullable Object target() {
        return Closures.target(rest, site.model);
    }

    @Override
    public Method method() {
        return site.method;
    }

    @Override
    public @Nullable Object[] arguments() {
        return Closures.arguments(rest, site.model);
    }

    @Override
    public Map<String, String> metadata() {
        return site.metadata(target());
    }

    @Override
    public <A extends Annotation> List<A> annotations(Class<A> type) {
        return site.annotations(type, target());
    }

    @Override
    public @Nullable Object proceed() throws Throwable {
        return next(rest);
    }

    @Override
    public @Nullable Object proceed(@Nullable Object... arguments) throws Throwable {
        return next(Closures.withArguments(rest, site.model, site.checkedArguments(arguments, slot())));
    }

    /** Names the method, and none of the values. */
    @Override
    public String toString() {
        return site.model.toString();
    }

    private InterceptorSlot slot() {
        return site.interceptors[position];
    }

    private @Nullable Object next(AroundClosure inner) throws Throwable {
        if (position + 1 == site.interceptors.length) {
            return site.runInside(inner);
        }
        InterceptedCall call = new InterceptedCall(site, inner, position + 1);
        return call.checked(call.interceptor().intercept(call));
    }
}

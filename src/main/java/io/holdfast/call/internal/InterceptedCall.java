package io.holdfast.call.internal;

import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.internal.ajc.Closures;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import org.aspectj.runtime.internal.AroundClosure;
import org.jspecify.annotations.Nullable;

/** One interceptor's view of one call. Each gets its own, so proceeding twice, late or elsewhere needs no care. */
final class InterceptedCall implements Invocation {
    private final InterceptSite site;
    private final AroundClosure rest;
    private final int position;

    private InterceptedCall(InterceptSite site, AroundClosure rest, int position) {
        this.site = site;
        this.rest = rest;
        this.position = position;
    }

    /** Hands the call to the interceptor at this position. */
    static @Nullable Object enter(InterceptSite site, AroundClosure rest, int position) throws Throwable {
        Interceptor interceptor = site.interceptors[position];
        return site.checkedResult(interceptor.intercept(new InterceptedCall(site, rest, position)), interceptor);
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
        return next(Closures.withArguments(
                rest, site.model, site.checkedArguments(arguments, site.interceptors[position])));
    }

    /** Names the method, and none of the values. */
    @Override
    public String toString() {
        return site.model.toString();
    }

    private @Nullable Object next(AroundClosure inner) throws Throwable {
        return position + 1 < site.interceptors.length ? enter(site, inner, position + 1) : site.runInside(inner);
    }
}

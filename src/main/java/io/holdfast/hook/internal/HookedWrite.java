package io.holdfast.hook.internal;

import io.holdfast.hook.PropertyWrite;
import io.holdfast.internal.joinpoint.ThreadStacks.Top;
import org.aspectj.lang.JoinPoint;
import org.aspectj.runtime.internal.AroundClosure;
import org.jspecify.annotations.Nullable;

/** One write on its way through a {@code SetHook}. */
public final class HookedWrite extends HookedAccess implements PropertyWrite {
    private final @Nullable Object value;
    private boolean proceeded;
    private @Nullable Object result;

    private HookedWrite(HookSite site, Object target, @Nullable Object value, Top<HookFrame> home, AroundClosure rest) {
        super(site, target, home, rest);
        this.value = value;
    }

    /** Puts a new write on the stack. Gives null if this is no access of its own. */
    public static @Nullable HookedWrite begin(
            JoinPoint.StaticPart point, Object target, @Nullable Object value, AroundClosure rest) {
        return begin(HookSite.find(point), target, value, rest);
    }

    static @Nullable HookedWrite begin(
            @Nullable HookSite site, Object target, @Nullable Object value, AroundClosure rest) {
        Top<HookFrame> home = site == null ? null : stackFor(site, target);
        if (site == null || home == null) {
            return null;
        }
        HookedWrite write = new HookedWrite(site, target, value, home, rest);
        home.frame = write;
        return write;
    }

    @Override
    public @Nullable Object value() {
        return value;
    }

    @Override
    public void proceed() {
        proceed(value);
    }

    @Override
    public void proceed(@Nullable Object newValue) {
        result = enterBody(site.checked(target, newValue, "aroundSet"));
        proceeded = true;
    }

    /** What the caller is to see once the hook has returned. */
    public @Nullable Object result() {
        return proceeded ? result : site.resultOfSkippedWrite(target);
    }
}

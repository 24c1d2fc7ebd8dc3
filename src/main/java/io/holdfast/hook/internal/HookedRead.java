package io.holdfast.hook.internal;

import io.holdfast.hook.PropertyRead;
import io.holdfast.internal.joinpoint.ThreadStacks.Top;
import org.aspectj.lang.JoinPoint;
import org.aspectj.runtime.internal.AroundClosure;
import org.jspecify.annotations.Nullable;

/** One read on its way through a {@code GetHook}. */
public final class HookedRead extends HookedAccess implements PropertyRead {
    private HookedRead(HookSite site, Object target, Top<HookFrame> home, AroundClosure rest) {
        super(site, target, home, rest);
    }

    /** Puts a new read on the stack. Gives null if this is no access of its own. */
    public static @Nullable HookedRead begin(JoinPoint.StaticPart point, Object target, AroundClosure rest) {
        return begin(HookSite.find(point), target, rest);
    }

    static @Nullable HookedRead begin(@Nullable HookSite site, Object target, AroundClosure rest) {
        Top<HookFrame> home = site == null ? null : stackFor(site, target);
        if (site == null || home == null) {
            return null;
        }
        HookedRead read = new HookedRead(site, target, home, rest);
        home.frame = read;
        return read;
    }

    @Override
    public @Nullable Object proceed() {
        return enterBody(null);
    }

    /** The hook's result, if the property can hold it. */
    public @Nullable Object checked(@Nullable Object result) {
        return site.checked(target, result, "aroundGet");
    }
}

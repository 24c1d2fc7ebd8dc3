package io.holdfast.hook.internal;

import io.holdfast.hook.GetHook;
import io.holdfast.hook.PropertyRead;
import org.jspecify.annotations.Nullable;

abstract class HookedRead extends HookedAccess implements PropertyRead {
    private final GetHook hook;

    HookedRead(HookSite site, GetHook target) {
        super(site, target);
        this.hook = target;
    }

    @Override
    public final @Nullable Object proceed() {
        return enterBody(null);
    }

    @Override
    final @Nullable Object hook() {
        return site.checked(target, hook.aroundGet(this), "aroundGet");
    }
}

package io.holdfast.hook.internal;

import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;
import org.jspecify.annotations.Nullable;

abstract class HookedWrite extends HookedAccess implements PropertyWrite {
    private final SetHook hook;
    private final @Nullable Object value;
    private boolean proceeded;
    private @Nullable Object result;

    HookedWrite(HookSite site, SetHook target, @Nullable Object value) {
        super(site, target);
        this.hook = target;
        this.value = value;
    }

    @Override
    public final @Nullable Object value() {
        return value;
    }

    @Override
    public final void proceed() {
        proceed(value);
    }

    @Override
    public final void proceed(@Nullable Object newValue) {
        result = enterBody(site.checked(target, newValue, "aroundSet"));
        proceeded = true;
    }

    @Override
    final @Nullable Object hook() {
        hook.aroundSet(this);
        return proceeded ? result : site.resultOfSkippedWrite(hook);
    }
}

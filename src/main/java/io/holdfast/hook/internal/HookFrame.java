package io.holdfast.hook.internal;

import org.jspecify.annotations.Nullable;

/** One access under way on one thread, which is in its hook or else in its accessor's body. */
public class HookFrame {
    final HookSite site;
    final Object target;
    public final @Nullable HookFrame outer;
    boolean inHook;

    HookFrame(HookSite site, Object target, @Nullable HookFrame outer) {
        this.site = site;
        this.target = target;
        this.outer = outer;
    }
}

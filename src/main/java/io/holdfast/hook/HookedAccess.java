package io.holdfast.hook;

import io.holdfast.Property;
import org.jspecify.annotations.Nullable;

/**
 * One read or write on its way through a hook.
 *
 * <p>Each thread keeps a stack of the accesses under way, and the innermost one on the same object decides whether a
 * new one fires. If that one is in its hook, the new access is the hook's own. If it is in its accessor's body and the
 * new accessor is one that it overrides, this is a super call. Anything else fires.
 */
abstract class HookedAccess {
    private static final ThreadLocal<@Nullable Frame> INNERMOST = new ThreadLocal<>();

    final HookSite site;
    private final Object target;

    HookedAccess(HookSite site, Object target) {
        this.site = site;
        this.target = target;
    }

    public final Property property() {
        return site.property;
    }

    /** Continues to the accessor's body or the field. A read ignores the value. */
    abstract @Nullable Object body(@Nullable Object value);

    /** Calls the hook, and gives what the caller is to see. */
    abstract @Nullable Object hook();

    final @Nullable Object run(@Nullable Object value) {
        Frame outer = INNERMOST.get();
        Frame same = outer;
        while (same != null && same.access.target != target) {
            same = same.outer;
        }
        if (same != null && (same.inHook || same.access.site.overrides(site))) {
            return body(value);
        }
        if (site.exempt) {
            return enterBody(value);
        }
        INNERMOST.set(new Frame(this, true, outer));
        try {
            return hook();
        } finally {
            INNERMOST.set(outer);
        }
    }

    /** Has a frame of its own, because a hook may proceed later or on another thread. */
    final @Nullable Object enterBody(@Nullable Object value) {
        Frame outer = INNERMOST.get();
        INNERMOST.set(new Frame(this, false, outer));
        try {
            return body(value);
        } finally {
            INNERMOST.set(outer);
        }
    }

    private record Frame(
            HookedAccess access, boolean inHook, @Nullable Frame outer) {}
}

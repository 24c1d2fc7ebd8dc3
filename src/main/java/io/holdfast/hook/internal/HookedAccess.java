package io.holdfast.hook.internal;

import io.holdfast.Property;
import io.holdfast.internal.joinpoint.ThreadStacks;
import io.holdfast.internal.joinpoint.ThreadStacks.Top;
import java.lang.ref.Reference;
import org.jspecify.annotations.Nullable;

/**
 * One read or write on its way through a hook.
 *
 * <p>Each thread keeps a stack of the accesses under way, and the innermost one on the same object decides whether a
 * new one fires. If that one is in its hook, the new access is the hook's own. If it is in its accessor's body and the
 * new accessor is one that it overrides, this is a super call. Anything else fires.
 */
abstract class HookedAccess extends HookFrame {
    private static final ThreadStacks<HookFrame> STACKS = new ThreadStacks<>();

    /** The stack on which this access is the frame of its own hook. */
    private final Top<HookFrame> home;

    HookedAccess(HookSite site, Object target) {
        this(site, target, STACKS.top());
    }

    private HookedAccess(HookSite site, Object target, Top<HookFrame> home) {
        super(site, target, home.frame);
        this.home = home;
    }

    public final Property property() {
        return site.property;
    }

    /** Continues to the accessor's body or the field. A read ignores the value. */
    abstract @Nullable Object body(@Nullable Object value);

    /** Calls the hook, and gives what the caller is to see. */
    abstract @Nullable Object hook();

    final @Nullable Object run(@Nullable Object value) {
        HookFrame caller = outer;
        if (caller != null && isPartOfAccessIn(caller)) {
            return body(value);
        }
        inHook = !site.exempt;
        home.frame = this;
        try {
            return inHook ? hook() : body(value);
        } finally {
            home.frame = caller;
            Reference.reachabilityFence(home);
        }
    }

    final @Nullable Object enterBody(@Nullable Object value) {
        if (!home.isOwn() || home.frame != this || !inHook) {
            return enterBodyElsewhere(value);
        }
        inHook = false;
        try {
            return body(value);
        } finally {
            inHook = true;
        }
    }

    /** A hook may proceed later, on another thread or from within another access. The body then needs its own frame. */
    private @Nullable Object enterBodyElsewhere(@Nullable Object value) {
        Top<HookFrame> top = STACKS.top();
        HookFrame frame = new HookFrame(site, target, top.frame);
        top.frame = frame;
        try {
            return body(value);
        } finally {
            top.frame = frame.outer;
            Reference.reachabilityFence(top);
        }
    }

    private boolean isPartOfAccessIn(HookFrame innermost) {
        HookFrame same = innermost;
        while (same != null && same.target != target) {
            same = same.outer;
        }
        return same != null && (same.inHook || same.site.overrides(site));
    }
}

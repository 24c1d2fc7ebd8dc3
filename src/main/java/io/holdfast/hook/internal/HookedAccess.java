package io.holdfast.hook.internal;

import io.holdfast.Property;
import io.holdfast.internal.ajc.Closures;
import io.holdfast.internal.joinpoint.ThreadStacks;
import io.holdfast.internal.joinpoint.ThreadStacks.Top;
import java.lang.ref.Reference;
import org.aspectj.runtime.internal.AroundClosure;
import org.jspecify.annotations.Nullable;

/**
 * One read or write on its way through a hook.
 *
 * <p>Each thread keeps a stack of the accesses under way, and the innermost one on the same object decides whether a
 * new one fires. If that one is in its hook, the new access is the hook's own. If it is in its accessor's body and the
 * new accessor is one that it overrides, this is a super call. Anything else fires.
 *
 * <p>The advice calls the hook itself, so that the weaver's copy of it has a type profile of its own. It also takes the
 * access off the stack itself, by assigning {@link #outer} to the frame of {@link #home}, because a call could overflow
 * the stack.
 */
public abstract class HookedAccess extends HookFrame {
    private static final ThreadStacks<HookFrame> STACKS = new ThreadStacks<>();

    /** The stack on which this access is the frame of its own hook. */
    public final Top<HookFrame> home;

    private final AroundClosure rest;

    HookedAccess(HookSite site, Object target, Top<HookFrame> home, AroundClosure rest) {
        super(site, target, home.frame);
        this.home = home;
        this.rest = rest;
        this.inHook = !site.exempt;
    }

    /** This thread's stack, or null if the access is part of one that is under way. */
    static @Nullable Top<HookFrame> stackFor(HookSite site, Object target) {
        Top<HookFrame> top = STACKS.top();
        HookFrame same = top.frame;
        while (same != null && same.target != target) {
            same = same.outer;
        }
        return same != null && (same.inHook || same.site.overrides(site)) ? null : top;
    }

    public final Property property() {
        return site.property;
    }

    /** Tells whether the hook is to be called. If not, the advice goes straight on to the body. */
    public final boolean fires() {
        return !site.exempt;
    }

    /** Continues to the accessor's body or the field. A read ignores the value. */
    final @Nullable Object enterBody(@Nullable Object value) {
        if (!home.isOwn() || home.frame != this || !inHook) {
            return enterBodyElsewhere(value);
        }
        inHook = false;
        try {
            return Closures.run(rest, target, value);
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
            return Closures.run(rest, target, value);
        } finally {
            top.frame = frame.outer;
            Reference.reachabilityFence(top);
        }
    }
}

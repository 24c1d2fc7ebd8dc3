package io.holdfast.hook.internal;

import io.holdfast.hook.GetHook;
import io.holdfast.hook.NoHook;
import io.holdfast.hook.PropertyRead;
import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;
import io.holdfast.hook.internal.HookRules.WovenAsGetHook;
import io.holdfast.hook.internal.HookRules.WovenAsSetHook;
import io.holdfast.internal.Woven;
import io.holdfast.internal.ajc.Closures;
import io.holdfast.internal.ajc.FieldAdvice;
import io.holdfast.internal.ajc.GenericFields;
import io.holdfast.internal.ajc.Proxies;
import io.holdfast.internal.rule.Feature;
import java.lang.ref.Reference;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Runs {@link GetHook} and {@link SetHook}.
 *
 * A pointcut cannot say "named after a field" or "from outside the hierarchy", so these match by shape and
 * {@link HookSite} decides the rest, once per join point. Bridge methods are not join points.
 */
@Feature(HookRules.class)
aspect HookAspect extends FieldAdvice {
    declare @type: (GetHook+ || SetHook+) && !GetHook && !SetHook && !(@Woven *): @Woven;

    declare @type: (@Woven *) && GetHook+ && !(@WovenAsGetHook *): @WovenAsGetHook;

    declare @type: (@Woven *) && SetHook+ && !(@WovenAsSetHook *): @WovenAsSetHook;

    // Workaround missing-cast.
    static aspect ReplacedReads extends GenericFields.PublicOf<GetHook, NoHook> {}

    private pointcut property(): if(HookSite.existsAt(thisJoinPointStaticPart));

    // Nearly every such method is a property, so it skips the test here. Its one look-up may then find no site.
    private pointcut accessor(): execution(* get*()) || execution(* set*(*)) || property();

    private pointcut getter(): execution(!private !static !synthetic !void GetHook+.*()) && !Proxies.passesOn();

    private pointcut setter():
        execution(!private !static !synthetic * SetHook+.*(*)) && !execution(* *(PropertyRead || PropertyWrite))
        && !Proxies.passesOn();

    private pointcut fieldRead(): get(!@NoHook public !static * GetHook+.*);

    private pointcut fieldWrite(): set(!@NoHook public !static !final * SetHook+.*);

    protected pointcut aroundAdvisedFields(): fieldRead() || fieldWrite();

    protected pointcut writesThatNeedTheTarget(): fieldWrite() && !within(SetHook+);

    private pointcut read(): (getter() && accessor()) || (fieldRead() && property());

    // Workaround missing-cast: where a test fails, ajc skips the closure, and with it the cast that a field of type T needs.
    private pointcut write():
        (setter() && accessor()) || (fieldWrite() && !beforeSuper() && (!GenericFields.needsNoCast() || property()));

    @SuppressAjWarnings
    Object around(final Object target): read() && target(target) {
        // Workaround inlined-advice.
        class KeepsTheClosure {
            Object unused() {
                return proceed(target);
            }
        }
        HookedRead read = HookedRead.begin(thisJoinPointStaticPart, target, ajc$aroundClosure);
        try {
            if (read == null || !read.fires()) {
                return Closures.run(ajc$aroundClosure, target, null);
            }
            return read.checked(((GetHook) target).aroundGet(read));
        } finally {
            if (read != null) {
                read.home.frame = read.outer;
                Reference.reachabilityFence(read);
            }
        }
    }

    @SuppressAjWarnings
    Object around(final Object target, final Object value): write() && target(target) && args(value) {
        // Workaround inlined-advice.
        class KeepsTheClosure {
            Object unused() {
                return proceed(target, value);
            }
        }
        HookedWrite write = HookedWrite.begin(thisJoinPointStaticPart, target, value, ajc$aroundClosure);
        try {
            if (write == null || !write.fires()) {
                return Closures.run(ajc$aroundClosure, target, value);
            }
            ((SetHook) target).aroundSet(write);
            return write.result();
        } finally {
            if (write != null) {
                write.home.frame = write.outer;
                Reference.reachabilityFence(write);
            }
        }
    }
}

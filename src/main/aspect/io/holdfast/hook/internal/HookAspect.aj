package io.holdfast.hook.internal;

import io.holdfast.hook.GetHook;
import io.holdfast.hook.NoHook;
import io.holdfast.hook.PropertyRead;
import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;
import io.holdfast.internal.Woven;
import io.holdfast.internal.ajc.FieldAdvice;
import io.holdfast.internal.ajc.GenericFields;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Runs {@link GetHook} and {@link SetHook}.
 *
 * A pointcut cannot say "named after a field" or "from outside the hierarchy", so these match by shape and
 * {@link HookSite} decides the rest, once per join point. Bridge methods are not join points.
 */
aspect HookAspect extends FieldAdvice {
    declare @type: (GetHook+ || SetHook+) && !GetHook && !SetHook && !(@Woven *): @Woven;

    // Workaround missing-cast.
    static aspect ReplacedReads extends GenericFields.PublicOf<GetHook, NoHook> {}

    private pointcut property(): if(HookSite.existsAt(thisJoinPointStaticPart));

    // Nearly every such method is a property, so it skips the test here. Its one look-up may then find no site.
    private pointcut accessor(): execution(* get*()) || execution(* set*(*)) || property();

    private pointcut getter(Object target):
        execution(!private !static !synthetic !void GetHook+.*()) && this(target);

    private pointcut setter(Object target):
        execution(!private !static !synthetic * SetHook+.*(*)) && !execution(* *(PropertyRead || PropertyWrite))
        && this(target);

    private pointcut fieldRead(): get(!@NoHook public !static * GetHook+.*);

    private pointcut fieldWrite(): set(!@NoHook public !static !final * SetHook+.*);

    protected pointcut aroundAdvisedFields(): fieldRead() || fieldWrite();

    protected pointcut writesThatNeedTheTarget(): fieldWrite() && !within(SetHook+);

    @SuppressAjWarnings
    Object around(final Object target): getter(target) && accessor() {
        HookSite site = HookSite.find(thisJoinPointStaticPart);
        if (site == null) {
            return proceed(target);
        }
        return new HookedRead(site, (GetHook) target) {
            @Override
            Object body(Object unused) {
                return proceed(target);
            }
        }.run(null);
    }

    @SuppressAjWarnings
    Object around(final Object target): fieldRead() && target(target) && property() {
        return new HookedRead(HookSite.at(thisJoinPointStaticPart), (GetHook) target) {
            @Override
            Object body(Object unused) {
                return proceed(target);
            }
        }.run(null);
    }

    @SuppressAjWarnings
    Object around(final Object target, Object value): setter(target) && args(value) && accessor() {
        HookSite site = HookSite.find(thisJoinPointStaticPart);
        if (site == null) {
            return proceed(target, value);
        }
        return new HookedWrite(site, (SetHook) target, value) {
            @Override
            Object body(Object newValue) {
                return proceed(target, newValue);
            }
        }.run(value);
    }

    // Workaround missing-cast: where a test fails, ajc skips the closure, and with it the cast that a field of type T needs.
    @SuppressAjWarnings
    Object around(final Object target, Object value): fieldWrite() && !beforeSuper()
            && target(target) && args(value) && (!GenericFields.needsNoCast() || property()) {
        HookSite site = HookSite.find(thisJoinPointStaticPart);
        if (site == null) {
            return proceed(target, value);
        }
        return new HookedWrite(site, (SetHook) target, value) {
            @Override
            Object body(Object newValue) {
                return proceed(target, newValue);
            }
        }.run(value);
    }
}

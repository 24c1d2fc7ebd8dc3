package io.holdfast.hook;

import io.holdfast.internal.AssignGuardedFieldAfterSuperCall;
import io.holdfast.internal.GenericFieldAspect;
import io.holdfast.internal.Woven;
import io.holdfast.internal.WrappedFieldsAspect;
import io.holdfast.internal.Writes;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Runs {@link GetHook} and {@link SetHook}.
 *
 * A pointcut cannot say "named after a field" or "from outside the hierarchy", so these match by shape and
 * {@link HookSite} decides the rest, once per join point. Bridge methods are not join points.
 */
aspect HookAspect extends WrappedFieldsAspect {
    declare @type: (GetHook+ || SetHook+) && !GetHook && !SetHook && !(@Woven *): @Woven;

    declare parents: (@Woven *) && GetHook+ && !is(InterfaceType) && !is(FinalType) && !is(EnumType)
        && !GenericFieldAspect.InheritsTypeVariable+
        && hasfield(!@NoHook public !static (!*..*.* && Object+
            && !(boolean[] || byte[] || char[] || short[] || int[] || long[] || float[] || double[])) *)
        implements GenericFieldAspect.InheritsTypeVariable;

    declare @type: (@Woven *) && GetHook+ && !is(InterfaceType) && !java.lang.Record+
        && !(@GenericFieldAspect.HasTypeVariable *)
        && hasfield(!@NoHook public !static (!*..*.* && Object+
            && !(boolean[] || byte[] || char[] || short[] || int[] || long[] || float[] || double[])) *):
        @GenericFieldAspect.HasTypeVariable;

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

    protected pointcut wrapped(): fieldRead() || fieldWrite();

    @SuppressAjWarnings
    before() throws AssignGuardedFieldAfterSuperCall: fieldWrite() && Writes.beforeSuper() && !within(SetHook+) {
        AssignGuardedFieldAfterSuperCall.refuse(thisJoinPointStaticPart);
    }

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

    // Where a test fails, ajc goes around the closure, and so around the cast that a field of type T may need.
    @SuppressAjWarnings
    Object around(final Object target, Object value): fieldWrite() && !Writes.beforeSuper()
            && target(target) && args(value) && (!GenericFieldAspect.surelyErased() || property()) {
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

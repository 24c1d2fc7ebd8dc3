package io.holdfast.lock.internal;

import io.holdfast.internal.ajc.Proxies;
import io.holdfast.internal.callback.FeatureCallbacks.Permit;
import io.holdfast.internal.ajc.FieldAdvice;
import io.holdfast.internal.rule.Feature;
import io.holdfast.lock.Guarded;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/** Refuses a write to a field of a {@link Guarded} object without its lock. */
@Feature(LockRules.class)
aspect LockedWriteAspect extends FieldAdvice {
    /**
     * Marks a class for the {@code declare error} below. ajc demands that it be public, although no source outside can
     * name it.
     */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface HasExposedField {}

    // A field that no code uses has no join point, so its class is marked, and the error is reported there.
    declare @type: (@Guarded Object+) && !is(InterfaceType) && !java.lang.Record+ && !(@HasExposedField *)
        && (hasfield(public !static !final !transient * *) || hasfield(protected !static !final !transient * *)
            || hasfield(!private !static !final !transient * (@Guarded Object+).*)): @HasExposedField;

    declare error: staticinitialization(@HasExposedField Object+):
        "{joinpoint.signature.declaringType} lets other code use a field of a @Guarded object without its lock. Make"
        + " every instance field private or final. [guarded-exposed-field]";

    declare error: set(!private !static !final * (@Guarded Object+).*) && !set(* ajc$holdfast$*):
        "{joinpoint.signature} lets other code use a field of a @Guarded object without its lock. Make every instance"
        + " field private or final. [guarded-exposed-field]";

    private pointcut write():
        set(!static !final * (@Guarded Object+).*) && !set(* ajc$holdfast$*) && !Proxies.inProxy();

    protected pointcut aroundAdvisedFields(): write();

    protected pointcut writesThatNeedTheTarget(): write();

    @SuppressAjWarnings
    void around(Object target): write() && !beforeSuper() && target(target) && if(!ObjectLock.isWritable(target)) {
        Permit permit = ObjectLock.permit(target, thisJoinPointStaticPart);
        boolean written = false;
        try {
            proceed(target);
            written = true;
        } finally {
            permit.settle(written);
        }
    }
}

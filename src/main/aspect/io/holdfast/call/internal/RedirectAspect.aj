package io.holdfast.call.internal;

import io.holdfast.call.Redirect;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Runs {@link Redirect}. Compilers copy the annotation to bridge methods, but those are not join points.
 * The advice proceeds from an inner class because of the workaround {@code inlined-advice}.
 */
aspect RedirectAspect {
    // The condition is part of the pointcut, so that a call allocates nothing while it is false.
    @SuppressAjWarnings
    Object around(final Object target): execution(@Redirect !static !synthetic * *(..)) && this(target)
            && if(RedirectSite.isOn(thisJoinPointStaticPart, target)) {
        RedirectSite site = RedirectSite.at(thisJoinPointStaticPart);
        if (!site.isCallBack(target)) {
            return site.callOther(ajc$aroundClosure);
        }
        return new Object() {
            Object body() {
                return proceed(target);
            }
        }.body();
    }

    @SuppressAjWarnings
    Object around(): execution(@Redirect static !synthetic * *(..))
            && if(RedirectSite.isOn(thisJoinPointStaticPart, null)) {
        RedirectSite site = RedirectSite.at(thisJoinPointStaticPart);
        if (!site.isCallBack(null)) {
            return site.callOther(ajc$aroundClosure);
        }
        return new Object() {
            Object body() {
                return proceed();
            }
        }.body();
    }
}

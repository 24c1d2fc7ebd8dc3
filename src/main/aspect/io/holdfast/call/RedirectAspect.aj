package io.holdfast.call;

import io.holdfast.internal.Woven;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/** Runs {@link Redirect}. Compilers copy the annotation to bridge methods, but those are not join points. */
aspect RedirectAspect {
    declare @type: hasmethod(@Redirect * *(..)) && !is(AnnotationType) && !(@Woven *): @Woven;

    // The condition is part of the pointcut, so that a call allocates nothing while it is false.
    @SuppressAjWarnings
    Object around(final Object target): execution(@Redirect !static !synthetic * *(..)) && this(target)
            && if(RedirectSite.at(thisJoinPointStaticPart).isOn(target)) {
        return RedirectSite.at(thisJoinPointStaticPart).call(new Body(ajc$aroundClosure) {
            @Override
            Object run() {
                return proceed(target);
            }
        });
    }

    @SuppressAjWarnings
    Object around(): execution(@Redirect static !synthetic * *(..))
            && if(RedirectSite.at(thisJoinPointStaticPart).isOn(null)) {
        return RedirectSite.at(thisJoinPointStaticPart).call(new Body(ajc$aroundClosure) {
            @Override
            Object run() {
                return proceed();
            }
        });
    }
}

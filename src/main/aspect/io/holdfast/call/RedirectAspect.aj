package io.holdfast.call;

import io.holdfast.internal.Woven;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/** Runs {@link Redirect}. Compilers copy the annotation to bridge methods, but those are not join points. */
aspect RedirectAspect {
    declare @type: hasmethod(@Redirect * *(..)) && !is(AnnotationType) && !(@Woven *): @Woven;

    @SuppressAjWarnings
    Object around(): execution(@Redirect !synthetic * *(..)) {
        RedirectSite site = RedirectSite.at(thisJoinPointStaticPart);
        Object target = thisJoinPoint.getThis();
        return site.diverts(target) ? site.callOther(target, thisJoinPoint.getArgs()) : proceed();
    }
}

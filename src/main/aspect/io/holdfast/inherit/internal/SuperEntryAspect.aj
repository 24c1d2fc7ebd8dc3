package io.holdfast.inherit.internal;

import org.aspectj.lang.annotation.SuppressAjWarnings;

/** Sees super calls arrive. It is outermost, so a super method that a cache or a redirect answers counts as called. */
aspect SuperEntryAspect {
    @SuppressAjWarnings
    before(Object target): CallSuperAspect.candidate() && !execution(final * *(..)) && this(target)
            && CallSuperAspect.mayBeLink() {
        Chains.methodStarts(thisJoinPointStaticPart, target);
    }
}

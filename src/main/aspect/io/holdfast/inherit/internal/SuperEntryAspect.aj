package io.holdfast.inherit.internal;

import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Notes the start of each method that a super call may have led to. It comes before the other features, so the call
 * counts even if a cache or a redirect answers it and the body never runs.
 */
aspect SuperEntryAspect {
    @SuppressAjWarnings
    before(Object target): CallSuperAspect.candidate() && !execution(final * *(..)) && this(target)
            && CallSuperAspect.mayBeLink() {
        Chains.methodStarts(thisJoinPointStaticPart, target);
    }
}

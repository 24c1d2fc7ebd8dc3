package io.holdfast.internal;

import io.holdfast.internal.verify.Restored;
import io.holdfast.internal.verify.Reweaving;
import io.holdfast.internal.verify.Verifier;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Refuses to construct an object whose class misuses a feature, or extends a woven class without being woven.
 *
 * A static initializer would be earlier, but the JVM would wrap the exception once and drop it from then on.
 */
aspect VerifierAspect {
    // Workaround declared-annotation.
    @SuppressAjWarnings
    before(Object created): execution((@Woven Object+).new(..)) && this(created) {
        Verifier.verify(created.getClass());
    }

    // Without this advice, a class that ajc has taken the weaver's work out of refuses to run.
    @SuppressAjWarnings
    before(): staticinitialization(@Restored *) {
        Reweaving.noteAdvice(thisJoinPointStaticPart.getSignature().getDeclaringType());
    }
}

package io.holdfast.internal;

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
}

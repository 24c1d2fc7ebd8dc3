package io.holdfast.internal;

import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Refuses to construct an object whose class misuses a feature, or extends a woven class without being woven.
 *
 * A static initializer would be earlier, but the JVM would wrap the exception once and drop it from then on.
 */
public aspect VerifierAspect {
    /*
     * ajc records a declared annotation on a generic type, but matches "@Woven *" against the raw type and misses it.
     * A subtype pattern looks at the generic type. Every pointcut on a declared annotation needs this form.
     */
    @SuppressAjWarnings
    before(Object created): execution((@Woven Object+).new(..)) && this(created) {
        Verifier.verify(created.getClass());
    }
}

package io.holdfast.init;

import io.holdfast.init.internal.InitRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that initializes its object or, if static, its class. Its overrides are initializers too.
 *
 * <p>Initialization is done when the outermost initializer call returns normally, and a thread that then gets past
 * {@link RequiresInit} sees all that the call wrote. After a throw it is not done, and may be tried again. Of several
 * initializers any one will do, and they may call each other.
 *
 * <p>A second initialization, after the first or beside it on another thread, throws
 * {@link io.holdfast.ViolationException} and does not run. No call ever waits for another.
 *
 * @see Initialization#isDone
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Feature(InitRules.class)
public @interface Initializer {
    /**
     * Lets this method run at any time. What has been initialized stays so during a repeat, and after one that throws.
     * The outermost call decides, and an override without the annotation follows the nearest one above it.
     */
    boolean repeatable() default false;
}

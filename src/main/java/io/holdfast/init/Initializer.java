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
 * <pre>{@code
 * class Mailer {
 *     private String host;
 *
 *     @Initializer
 *     void connect(String host) { this.host = host; }
 *
 *     @RequiresInit
 *     String send() { return "sent through " + host; }
 * }
 *
 * Mailer mailer = new Mailer();
 * mailer.connect("smtp.example.com");
 * mailer.send(); // => sent through smtp.example.com
 * mailer.connect("other.example.com"); // throws ViolationException
 * }</pre>
 *
 * <p>The object is initialized when an initializer returns normally. Any thread whose {@link RequiresInit} call then
 * succeeds sees everything that the initializer wrote. If the initializer throws, the object stays uninitialized, and
 * you may call the initializer again.
 *
 * <p>A class may have several initializers, and calling any one of them is enough. They may call each other, and the
 * object is then initialized when the outermost call returns.
 *
 * <p>An initializer throws {@link io.holdfast.ViolationException}, without running its body, if the object is already
 * initialized or another thread is initializing it. No call ever waits for another.
 *
 * @see Initialization#isDone
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Feature(InitRules.class)
public @interface Initializer {
    /**
     * Lets this method run at any time, and any number of times. An initialized object stays initialized while the
     * method runs again, even if it then throws.
     *
     * <p>When initializers call each other, only the setting of the outermost one matters. An override without the
     * annotation has the setting of the nearest overridden method that has it.
     */
    boolean repeatable() default false;
}

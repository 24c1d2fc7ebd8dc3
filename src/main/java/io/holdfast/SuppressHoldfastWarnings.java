package io.holdfast;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Silences warnings of the checker about one class, field or method. Name each by the rule id at the end of its
 * message.
 *
 * <pre>{@code
 * @SuppressHoldfastWarnings("serial-version-uid") // never leaves this JVM
 * class Draft implements Serializable {
 *     @WriteOnce String author;
 * }
 * }</pre>
 *
 * <p>The annotation applies only to the element that the warning names, and not to its members, nested classes,
 * subclasses or overrides. It has no effect on an error. It is not a feature, so it does not get a class woven.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
public @interface SuppressHoldfastWarnings {
    /** The ids of the rules, such as {@code "serial-version-uid"}. */
    String[] value();
}

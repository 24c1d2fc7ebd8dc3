package io.holdfast.field;

import io.holdfast.field.internal.WriteOnceRules;
import io.holdfast.internal.hidden.KeepsState;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets an instance or static field be assigned only once. Unlike with {@code final}, the assignment may be made
 * anywhere.
 *
 * <pre>{@code
 * class Order {
 *     @WriteOnce private long id;
 *
 *     void saved(long id) { this.id = id; }
 * }
 *
 * Order order = new Order();
 * order.saved(7);
 * order.saved(8); // throws AlreadyWrittenException
 * }</pre>
 *
 * <p>The field keeps the first value that is assigned to it. Assigning {@code null}, {@code 0} or {@code false} counts,
 * and so does a field initializer. Any later assignment, even of the same value, throws
 * {@link AlreadyWrittenException}. {@link #ignoreNull} and {@link #allowSame} relax these rules, as an entity's id needs.
 * A field also counts as written if reflection, {@code clone()} or deserialization has
 * put a value in it other than its type's default.
 *
 * <p>If several threads assign the field at the same time, exactly one succeeds. The others wait until that thread's
 * value is in the field, and their assignments then count as later ones.
 *
 * @see Fields#isWritten
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@Feature(WriteOnceRules.class)
@KeepsState
public @interface WriteOnce {
    /** Drops later writes instead of throwing. */
    boolean ignoreRewrite() default false;

    /**
     * Lets a later write of an equal value pass. It changes nothing, so the field keeps the object that it was given
     * first. Values are compared with {@code equals}, and arrays by their contents.
     */
    boolean allowSame() default false;

    /**
     * Lets {@code null} be assigned without spending the one write. After the write, {@code null} is refused like any
     * other value. The field must not be primitive.
     */
    boolean ignoreNull() default false;

    /** Makes a read before the write throw {@link io.holdfast.ViolationException}. */
    boolean required() default false;
}

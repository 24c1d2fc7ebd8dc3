package io.holdfast.hook;

import io.holdfast.Property;
import org.jspecify.annotations.Nullable;

/**
 * Describes a property write to a {@link SetHook}, and lets the hook carry the write out, with the caller's value or
 * another.
 *
 * <pre>{@code
 * class Signup implements SetHook {
 *     String email;
 *
 *     void setEmail(String email) { this.email = email; }
 *
 *     @Override
 *     public void aroundSet(PropertyWrite write) {
 *         write.proceed(write.value() instanceof String text ? text.strip() : write.value());
 *     }
 * }
 *
 * Signup signup = new Signup();
 * signup.setEmail(" ada@example.com ");
 * signup.email; // => "ada@example.com"
 * }</pre>
 */
public interface PropertyWrite {
    /** What is being written. */
    Property property();

    /** The caller's value, boxed if it is primitive. */
    @Nullable
    Object value();

    /** Runs the setter, or assigns the field, with the caller's value. Whatever the setter throws passes unchanged. */
    void proceed();

    /**
     * As {@link #proceed()}, with another value.
     *
     * @throws io.holdfast.MisuseException if the property's type cannot hold it; nothing is written then
     */
    void proceed(@Nullable Object newValue);
}

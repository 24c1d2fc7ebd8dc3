package io.holdfast.hook;

import io.holdfast.hook.internal.HookRules;
import io.holdfast.internal.rule.Feature;
import org.jspecify.annotations.Nullable;

/**
 * Runs one method, the hook, around every property read of a class and all its subclasses.
 *
 * <pre>{@code
 * class Contact implements GetHook {
 *     private String phone;
 *
 *     String getPhone() { return phone; }
 *
 *     @Override
 *     public Object aroundGet(PropertyRead read) { return Objects.requireNonNullElse(read.proceed(), "unknown"); }
 * }
 *
 * new Contact().getPhone(); // => unknown
 * }</pre>
 *
 * <p>These count as property reads:
 *
 * <ul>
 *   <li>a call of a non-private {@code getX()} or {@code isX()};
 *   <li>a call of a non-private method that has no parameters and is named after a field;
 *   <li>a read of a public instance field by code outside its class and that class's subclasses and supertypes.
 * </ul>
 *
 * <p>The hook runs once per read, even if the call goes through a bridge method or through an override that calls
 * {@code super}. It also runs when a constructor calls a getter. When the hook itself reads or writes a property of the
 * same object, no hook runs for that access.
 *
 * @see NoHook
 */
@Feature(HookRules.class)
public interface GetHook {
    /**
     * Runs in place of a read, and returns the value that the reader gets. It may return the result of
     * {@link PropertyRead#proceed()} or a different value, and may also return without proceeding, or throw. A result
     * that the property's type cannot hold causes a {@link io.holdfast.MisuseException}.
     */
    @Nullable
    Object aroundGet(PropertyRead read);
}

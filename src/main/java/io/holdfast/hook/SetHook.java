package io.holdfast.hook;

import io.holdfast.hook.internal.HookRules;
import io.holdfast.internal.rule.Feature;

/**
 * Runs one method, the hook, around every property write of a class and all its subclasses.
 *
 * <pre>{@code
 * class Profile implements SetHook {
 *     private String name;
 *
 *     void setName(String name) { this.name = name; }
 *
 *     @Override
 *     public void aroundSet(PropertyWrite write) {
 *         Objects.requireNonNull(write.value(), write.property().name());
 *         write.proceed();
 *     }
 * }
 *
 * new Profile().setName(null); // throws NullPointerException
 * }</pre>
 *
 * <p>These count as property writes:
 *
 * <ul>
 *   <li>a call of a non-private {@code setX(v)};
 *   <li>a call of a non-private method that has one parameter, is named after a field, and is void or returns the
 *       object's own type;
 *   <li>an assignment to a public instance field by code outside its class and that class's subclasses and supertypes.
 * </ul>
 *
 * <p>{@link GetHook} says when a hook runs, and the same holds for this one.
 *
 * @see NoHook
 */
@Feature(HookRules.class)
public interface SetHook {
    /**
     * Runs in place of a write. Nothing is written unless it calls one of the {@code proceed} methods of its argument.
     * If it calls neither, a setter that returns {@code this} for chaining still returns {@code this}, and any other
     * setter with a result returns null, zero or false.
     */
    void aroundSet(PropertyWrite write);
}

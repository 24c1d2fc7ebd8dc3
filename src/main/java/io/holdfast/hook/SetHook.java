package io.holdfast.hook;

import io.holdfast.hook.internal.HookRules;
import io.holdfast.internal.rule.Feature;

/**
 * Runs one method around every property write of a class and all its subclasses.
 *
 * <p>A property is written by a non-private {@code setX(v)}, by a method with one parameter that is named after a field
 * and returns nothing or its own type, or by direct assignment to a public instance field from outside the class's
 * hierarchy. The rules of {@link GetHook} on when a hook fires hold here too.
 *
 * @see NoHook
 */
@Feature(HookRules.class)
public interface SetHook {
    /**
     * Decides a write. Nothing is written unless it calls one of the {@code proceed} methods. A skipped setter returns
     * {@code this} if it is chained, and otherwise null, zero or false.
     */
    void aroundSet(PropertyWrite write);
}

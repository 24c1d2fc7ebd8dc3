package io.holdfast.hook;

import io.holdfast.hook.internal.HookRules;
import io.holdfast.internal.rule.Feature;
import org.jspecify.annotations.Nullable;

/**
 * Runs one method around every property read of a class and all its subclasses.
 *
 * <p>A property is read by a non-private {@code getX()} or {@code isX()}, by a method without parameters that is named
 * after a field, or by direct use of a public instance field from outside the class's hierarchy. One read fires the hook
 * once, even through a bridge method or an override that calls {@code super}, and also while a constructor runs. What
 * the hook's own code reads or writes on the same object fires nothing.
 *
 * @see NoHook
 */
@Feature(HookRules.class)
public interface GetHook {
    /**
     * Gives the result of a read. It may call {@link PropertyRead#proceed()}, change what that returns, skip it, or
     * throw. A result that the property's type cannot hold causes a {@link io.holdfast.MisuseException}.
     */
    @Nullable
    Object aroundGet(PropertyRead read);
}

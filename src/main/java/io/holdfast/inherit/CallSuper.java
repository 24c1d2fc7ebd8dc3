package io.holdfast.inherit;

import io.holdfast.inherit.internal.CallSuperRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes every override of a concrete method, in direct and indirect subclasses, call its super method on the same
 * object before it returns normally.
 *
 * <pre>{@code
 * class Screen {
 *     @CallSuper
 *     void close() { System.out.println("listeners removed"); }
 * }
 *
 * class Editor extends Screen {
 *     @Override
 *     void close() {
 *         System.out.println("draft saved");
 *         super.close(); // without this line, the checker fails the build
 *     }
 * }
 *
 * new Editor().close();
 * }</pre>
 *
 * <p>At run time, an override that returns without the call throws {@link SuperNotCalledException}. An override that
 * ends by throwing an exception does not have to make the call. The rule applies to generic and covariant overrides
 * too, but not to overloads.
 *
 * <p>Each call of an override must make its own super call. A super call that is made by a recursive call, on another
 * object, on another thread or during an earlier call does not count for it. Nor is it blamed for a super call that is
 * missing in one of those.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Feature(CallSuperRules.class)
public @interface CallSuper {
    /**
     * Makes Holdfast call the super method, instead of throwing, when an override returns without having done so. The
     * super method is called once, with the arguments that the override was given. The method must be void. If several
     * superclasses annotate the method, the annotation nearest to the override decides.
     */
    boolean auto() default false;
}

/**
 * Rules that a class or an interface sets for its subclasses, and that Java leaves to a comment such as "overrides must
 * call super". They apply to direct and indirect subclasses alike.
 *
 * <ul>
 *   <li>{@link io.holdfast.inherit.CallSuper} makes every override of a method call its <em>super method</em>, the
 *       method that it directly overrides. Start here for life-cycle methods such as {@code close()}.
 *   <li>{@link io.holdfast.inherit.MustOverride} makes every concrete subclass declare its own override of a method.
 *   <li>{@link io.holdfast.inherit.RequiresConstructor} makes every concrete subclass declare a certain constructor.
 * </ul>
 *
 * <p>The checker, the build step that reads the class files, reports a subclass that breaks one of these rules. If such
 * a class runs anyway, a missing super call throws {@link io.holdfast.inherit.SuperNotCalledException}. A missing
 * override or constructor makes constructing the class throw {@link io.holdfast.MisuseException}.
 */
@NullMarked
package io.holdfast.inherit;

import org.jspecify.annotations.NullMarked;

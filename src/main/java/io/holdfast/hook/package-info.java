/**
 * One method that runs around every read or write of an object's properties. Use it for work that would otherwise be
 * repeated in each getter or setter, such as checking access or trimming text.
 *
 * <p>That method is called a <em>hook</em>. A <em>property</em> is a value that code reaches through an
 * <em>accessor</em> (a getter, a setter, or a method that is named after a field) or through a public instance field.
 *
 * <p>Implement {@link io.holdfast.hook.GetHook} for reads, {@link io.holdfast.hook.SetHook} for writes, or both. The
 * hook gets a {@link io.holdfast.hook.PropertyRead} or a {@link io.holdfast.hook.PropertyWrite}, which names the
 * property. The access takes place only if the hook calls {@code proceed} on that argument.
 * {@link io.holdfast.hook.NoHook} exempts a member from both hooks.
 */
@NullMarked
package io.holdfast.hook;

import org.jspecify.annotations.NullMarked;

/**
 * Objects that refuse every change once they are set up. You build such an object with ordinary assignments and mutable
 * collections, and then <em>freeze</em> it: from then on its fields cannot be assigned. Freezing is <em>deep</em>,
 * which means that the objects and collections that it holds become read-only too.
 *
 * <p>Start with {@link io.holdfast.freeze.Freezable}, whose objects are frozen when you call {@code freeze()}. Use
 * {@link io.holdfast.freeze.Immutable} instead to freeze each object as soon as it has been constructed. Either way, a
 * later write to a field throws {@link io.holdfast.freeze.FrozenException}.
 *
 * <p>Two annotations exempt a field. The value of a {@link io.holdfast.freeze.Shallow} field is not frozen, and a
 * {@link io.holdfast.freeze.Mutable} field can also still be assigned. Two more help with an existing model: a getter
 * may fill a {@link io.holdfast.freeze.LazyInit} field after the freeze, and each read of a
 * {@link io.holdfast.freeze.Defensive} field gets a copy of its array or date.
 *
 * <p>An object cannot be unfrozen. {@link io.holdfast.freeze.Copies} makes a writable, or <em>thawed</em>, copy of it,
 * and can also make a frozen copy of an object that stays writable.
 */
@NullMarked
package io.holdfast.freeze;

import org.jspecify.annotations.NullMarked;

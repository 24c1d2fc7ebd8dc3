/**
 * Change events and change tracking, with no code in the setters. Holdfast sees each write to an object's instance
 * fields, in any woven code.
 *
 * <p>To be told of each change as it happens, implement {@link io.holdfast.change.ObservableBean} and add a listener.
 * {@link io.holdfast.change.Derived} adds events for a value that a getter computes, and
 * {@link io.holdfast.change.Changes#batch} merges the events of several writes.
 *
 * <p>To ask later what has changed, implement {@link io.holdfast.change.Tracked}. It lists a
 * {@link io.holdfast.change.Change} for each changed field, and can undo the changes or repeat them on another object.
 * A class may implement both interfaces, and {@link io.holdfast.change.Untracked} exempts a field from both.
 *
 * <p>A write is a <em>change</em> unless the old value {@code equals} the new one, as in {@code java.beans}. Primitives
 * compare as their boxes do, so NaN is the same as NaN, and 0.0 differs from -0.0. A value that is itself an
 * {@code ObservableBean} or {@code Tracked} compares by identity. If {@code equals} throws an exception, the values
 * count as different and the write goes on. An edit inside a collection, an array or another object is not a field
 * write. {@link io.holdfast.change.Deep} makes it count for a collection or a child object.
 */
@NullMarked
package io.holdfast.change;

import org.jspecify.annotations.NullMarked;

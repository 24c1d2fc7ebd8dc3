/**
 * Change events and change tracking, with no code in the setters.
 *
 * <p>A write changes a field unless the old value {@code equals} the new one, as in {@code java.beans}. Primitives
 * compare as their boxes do, so NaN is the same as NaN, and 0.0 differs from -0.0. A value that is itself an
 * {@link io.holdfast.change.ObservableBean} or {@link io.holdfast.change.Tracked} compares by identity. If
 * {@code equals} throws an exception, the values count as different and the write goes on. An edit inside a collection
 * or an array is not a field write.
 */
@NullMarked
package io.holdfast.change;

import org.jspecify.annotations.NullMarked;

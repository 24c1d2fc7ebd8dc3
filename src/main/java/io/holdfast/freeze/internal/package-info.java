/**
 * Walks an object graph, judges each value in it, and freezes all of it or nothing. Start with {@link Freezer}.
 *
 * <ul>
 *   <li>An object is <em>frozen</em> once it refuses writes, and <em>sealed</em> once all that it reaches does too.
 *   <li>A class is <em>flat</em> if a freeze has nothing to look into, as when its fields are all numbers and strings.
 *   <li>An <em>obstacle</em> is a value that cannot be frozen, such as an array.
 *   <li>A <em>view</em> is the frozen collection that reads get where the field itself cannot be assigned: see
 *       {@link FrozenViews}.
 *   <li>A {@code Blueprint} makes the copies that the readers of a {@code @Defensive} field get.
 *   <li>A <em>fill</em> is a getter's write to a {@code @LazyInit} field of a frozen object.
 * </ul>
 */
@NullMarked
package io.holdfast.freeze.internal;

import org.jspecify.annotations.NullMarked;

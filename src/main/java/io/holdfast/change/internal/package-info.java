/**
 * Records field writes, fires their events, and undoes or repeats them.
 *
 * <ul>
 *   <li>An {@code Edit} is one or more writes to one object. It reports them to the object's {@code ChangeLog} and its
 *       {@code PendingEvents}.
 *   <li>A <em>child</em> is a tracked or observable object in a {@code @Deep} field, or in that field's collection. Its
 *       <em>parent</em> owns the field, and <em>adopts</em> the child, which from then on has a change log.
 *   <li>An object is <em>heard</em> if it or an object above it has a listener. Only a parent that is heard gives its
 *       children a <em>link</em> to its field, in their {@code Parents}, so a write without listeners walks nothing.
 *   <li>A <em>reading</em> is what a field or getter gave: a value, a snapshot of a collection, or a failure.
 * </ul>
 */
@NullMarked
package io.holdfast.change.internal;

import org.jspecify.annotations.NullMarked;

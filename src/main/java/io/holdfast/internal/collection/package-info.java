/**
 * Watched collections, for the features that must see each edit of a field's collection, such as
 * {@code order.lines.add(line)}. {@code @Reactive} and {@code @Deep} use them.
 *
 * <p>The field holds a plain collection that no other code refers to, because an assignment stores a copy. Reflection
 * and serialization therefore see nothing special. A woven read of the field gets a view of that collection, which
 * tells the features about each read and edit.
 *
 * <ul>
 *   <li>A {@link CollectionField} is a watched field. It copies what is assigned, and hands out the view.
 *   <li>The <em>backing</em> collection is the plain one in one object's field. Its {@code Contents} tells the
 *       features.
 *   <li>A {@code View} shows the backing collection or a part of it, such as a {@code keySet()}. Its class is generated
 *       by {@code ViewClasses}.
 *   <li>A {@code Restriction} is what the assigned collection refuses and its copy does not, such as a key out of range.
 *   <li>An <em>edit</em> is a call that may change the collection. Its {@code Effect} finds out whether it did.
 * </ul>
 */
@NullMarked
package io.holdfast.internal.collection;

import org.jspecify.annotations.NullMarked;

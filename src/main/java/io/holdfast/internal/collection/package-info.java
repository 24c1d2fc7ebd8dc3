/**
 * The watched collection, for the features that must see each edit of a field's collection.
 *
 * <p>The field holds a plain collection that no other code refers to, because an assignment stores a copy. Reflection and
 * serialization therefore see nothing special. A woven read of the field gets a view of that collection, which tells the
 * features about each read and edit.
 */
@NullMarked
package io.holdfast.internal.collection;

import org.jspecify.annotations.NullMarked;

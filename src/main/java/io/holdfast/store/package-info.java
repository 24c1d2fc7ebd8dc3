/**
 * Fields whose values are kept outside the object, in a <em>store</em>: a map, a web session, a database row or a
 * settings file. Your code reads and assigns a typed field, and needs no keys, casts or parsing at each use.
 *
 * <p>Start by marking such a field {@link io.holdfast.store.Stored}. Then put {@link io.holdfast.store.Store} on the
 * field or method that supplies the store. The store is a {@code Map<String, Object>} or a
 * {@link io.holdfast.store.PropertyStore}. That interface adapts {@code Properties} and {@code Preferences}, and you
 * can implement it for any other storage.
 *
 * <p>Each stored field has a <em>key</em> in the store, which is the field's name unless you choose another. It also
 * has a <em>default</em>: the value that its initializer or a constructor assigned, which a read returns while the
 * store has no value for the key.
 */
@NullMarked
package io.holdfast.store;

import org.jspecify.annotations.NullMarked;

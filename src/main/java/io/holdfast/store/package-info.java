/** Fields whose values live in a map, a row or a settings table. */
@NullMarked
package io.holdfast.store;

import org.jspecify.annotations.NullMarked;

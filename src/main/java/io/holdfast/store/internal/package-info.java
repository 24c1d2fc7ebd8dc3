/** Finds the store of a {@code @Stored} field, and converts its value to and from text. */
@NullMarked
package io.holdfast.store.internal;

import org.jspecify.annotations.NullMarked;

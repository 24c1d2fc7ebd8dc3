/** Enforces {@code @WriteOnce}, {@code @Monotonic} and {@code @AccessorOnly}. */
@NullMarked
package io.holdfast.field.internal;

import org.jspecify.annotations.NullMarked;

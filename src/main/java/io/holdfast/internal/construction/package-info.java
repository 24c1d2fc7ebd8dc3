/**
 * Tells whether an object is still being constructed, or a class initialized. Some rules, such as {@code @Monotonic},
 * do not apply until then. Features ask {@link Construction}.
 */
@NullMarked
package io.holdfast.internal.construction;

import org.jspecify.annotations.NullMarked;

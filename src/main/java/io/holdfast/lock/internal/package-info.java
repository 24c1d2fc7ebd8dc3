/** The read-write lock of a {@code @Guarded} object, and the rules for using it. */
@NullMarked
package io.holdfast.lock.internal;

import org.jspecify.annotations.NullMarked;

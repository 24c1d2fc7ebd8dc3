/** Tells whether an object is still being constructed, or a class initialized. */
@NullMarked
package io.holdfast.internal.construction;

import org.jspecify.annotations.NullMarked;

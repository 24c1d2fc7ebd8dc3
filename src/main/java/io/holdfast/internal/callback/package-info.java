/**
 * Lets one feature ask the others without knowing them, as {@code rejectChanges()} asks whether an object is frozen.
 */
@NullMarked
package io.holdfast.internal.callback;

import org.jspecify.annotations.NullMarked;

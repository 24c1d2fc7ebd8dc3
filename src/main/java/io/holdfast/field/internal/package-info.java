/** Enforces the annotations that restrict the use of a single field. */
@NullMarked
package io.holdfast.field.internal;

import org.jspecify.annotations.NullMarked;

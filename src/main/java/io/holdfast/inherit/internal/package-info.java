/** Enforces what a class demands of its subclasses. */
@NullMarked
package io.holdfast.inherit.internal;

import org.jspecify.annotations.NullMarked;

/** Rules that a class sets for its subclasses. */
@NullMarked
package io.holdfast.inherit;

import org.jspecify.annotations.NullMarked;

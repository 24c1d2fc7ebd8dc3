/** Objects that refuse every change once they are set up. */
@NullMarked
package io.holdfast.freeze;

import org.jspecify.annotations.NullMarked;

/** What all features share: the exceptions, {@link io.holdfast.Property} and the check that a class was woven. */
@NullMarked
package io.holdfast;

import org.jspecify.annotations.NullMarked;

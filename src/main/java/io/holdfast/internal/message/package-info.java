/** A kind of misuse with its one wording, and a place where it was found. */
@NullMarked
package io.holdfast.internal.message;

import org.jspecify.annotations.NullMarked;

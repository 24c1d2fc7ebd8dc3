/** The hidden state that features keep for an object or a class. */
@NullMarked
package io.holdfast.internal.state;

import org.jspecify.annotations.NullMarked;

/** Records field writes, fires their events, and undoes or repeats them. */
@NullMarked
package io.holdfast.change.internal;

import org.jspecify.annotations.NullMarked;

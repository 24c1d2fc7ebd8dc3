/** One method around every property read or write. */
@NullMarked
package io.holdfast.hook;

import org.jspecify.annotations.NullMarked;

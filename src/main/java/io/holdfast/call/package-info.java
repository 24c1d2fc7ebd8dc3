/** Interceptors with gathered metadata, and calls sent to another method. */
@NullMarked
package io.holdfast.call;

import org.jspecify.annotations.NullMarked;

/** Runs interceptors and redirects, and holds the rules for using them. */
@NullMarked
package io.holdfast.call.internal;

import org.jspecify.annotations.NullMarked;

/** Keeps the links from forwarded objects to their survivors. */
@NullMarked
package io.holdfast.forward.internal;

import org.jspecify.annotations.NullMarked;

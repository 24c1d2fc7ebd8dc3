/** Waiting for another thread. */
@NullMarked
package io.holdfast.internal.thread;

import org.jspecify.annotations.NullMarked;

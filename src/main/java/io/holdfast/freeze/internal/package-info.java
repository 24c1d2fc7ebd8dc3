/** Walks an object graph, judges each value in it, and freezes all of it or nothing. */
@NullMarked
package io.holdfast.freeze.internal;

import org.jspecify.annotations.NullMarked;

/** The frozen collections, and the snapshots of ordinary collections from which they are made. */
@NullMarked
package io.holdfast.freeze.internal.collection;

import org.jspecify.annotations.NullMarked;

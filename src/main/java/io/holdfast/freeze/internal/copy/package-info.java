/** Makes deep copies of object graphs without recursion, keeping their cycles and shared objects. */
@NullMarked
package io.holdfast.freeze.internal.copy;

import org.jspecify.annotations.NullMarked;

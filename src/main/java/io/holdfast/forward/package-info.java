/** References that follow a merge. */
@NullMarked
package io.holdfast.forward;

import org.jspecify.annotations.NullMarked;

/** Decides which methods and fields are properties, and passes their uses to the hooks. */
@NullMarked
package io.holdfast.hook.internal;

import org.jspecify.annotations.NullMarked;

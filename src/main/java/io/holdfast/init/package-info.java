/** Methods that need an initialization call first. */
@NullMarked
package io.holdfast.init;

import org.jspecify.annotations.NullMarked;

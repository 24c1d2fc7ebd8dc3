/** Methods that compute their result once, or once in a while. */
@NullMarked
package io.holdfast.cache;

import org.jspecify.annotations.NullMarked;

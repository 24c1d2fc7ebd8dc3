/** The results that {@code @Lazy}, {@code @Once} and {@code @Cached} keep, and the rules for using them. */
@NullMarked
package io.holdfast.cache.internal;

import org.jspecify.annotations.NullMarked;

/**
 * What all features share. No package named {@code internal} is API: woven code links against these packages, and they
 * change without notice.
 */
@NullMarked
package io.holdfast.internal;

import org.jspecify.annotations.NullMarked;

/** Refuses a loaded class that misuses a feature, was not woven, or was woven for other rules than it has now. */
@NullMarked
package io.holdfast.internal.verify;

import org.jspecify.annotations.NullMarked;

/** Hidden state and join point metadata. Not API: woven code links against it, and it changes without notice. */
@NullMarked
package io.holdfast.internal;

import org.jspecify.annotations.NullMarked;

/**
 * The warnings that need a look at a class's code, such as that of a {@code @Guarded} method that waits with its lock
 * held. Each is a class that implements {@code Lint}. A warning about a declaration alone belongs in its feature's rules.
 */
@NullMarked
package io.holdfast.tool.lint;

import org.jspecify.annotations.NullMarked;

/** What a feature demands of the types that use it, written once for the checker and for a class's first use. */
@NullMarked
package io.holdfast.internal.rule;

import org.jspecify.annotations.NullMarked;

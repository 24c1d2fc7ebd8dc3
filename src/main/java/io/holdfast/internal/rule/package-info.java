/** Misuse rules, written once for the checker and for first use. Not API. */
@NullMarked
package io.holdfast.internal.rule;

import org.jspecify.annotations.NullMarked;

/**
 * Workarounds for faults and limits of ajc. Each says what goes wrong without it, and {@code AjcQuirksTest} fails when
 * ajc no longer needs it. Most are aspects, under {@code src/main/aspect}.
 */
@NullMarked
package io.holdfast.internal.ajc;

import org.jspecify.annotations.NullMarked;

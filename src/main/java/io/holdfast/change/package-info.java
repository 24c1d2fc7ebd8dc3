/** Change events and change tracking, with no code in the setters. */
@NullMarked
package io.holdfast.change;

import org.jspecify.annotations.NullMarked;

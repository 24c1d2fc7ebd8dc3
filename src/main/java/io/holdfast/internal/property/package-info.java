/** The properties that hooks and changes name, and how they are read and written for the user. */
@NullMarked
package io.holdfast.internal.property;

import org.jspecify.annotations.NullMarked;

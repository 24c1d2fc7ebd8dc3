/** Reaches the members of the user's classes, and keeps what was found per class without leaking a class loader. */
@NullMarked
package io.holdfast.internal.reflect;

import org.jspecify.annotations.NullMarked;

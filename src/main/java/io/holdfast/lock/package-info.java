/** Classes made thread-safe by a hidden read-write lock. */
@NullMarked
package io.holdfast.lock;

import org.jspecify.annotations.NullMarked;

/** What advice knows about the method or field use that it runs at, and about the calls under way on a thread. */
@NullMarked
package io.holdfast.internal.joinpoint;

import org.jspecify.annotations.NullMarked;

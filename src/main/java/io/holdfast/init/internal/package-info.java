/** Records whether an initializer has run, and refuses the calls that come before it. */
@NullMarked
package io.holdfast.init.internal;

import org.jspecify.annotations.NullMarked;

/** How the checker reads and judges class files. The weaver reads them with the same code. Not API. */
@NullMarked
package io.holdfast.check.internal;

import org.jspecify.annotations.NullMarked;

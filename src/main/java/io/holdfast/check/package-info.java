/** The build-time checker. It reads class files with ASM and runs none of their code. Not API. */
@NullMarked
package io.holdfast.check;

import org.jspecify.annotations.NullMarked;

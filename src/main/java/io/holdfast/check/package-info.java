/** The checker's entry points: its command line and its Maven goals. It reads class files and runs none of their code. */
@NullMarked
package io.holdfast.check;

import org.jspecify.annotations.NullMarked;

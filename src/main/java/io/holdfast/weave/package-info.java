/** The weaver's command line. The Maven goals {@code weave} and {@code test-weave} and the Gradle script do the same. */
@NullMarked
package io.holdfast.weave;

import org.jspecify.annotations.NullMarked;

/** Builds the models of loaded classes, by reflection or, where that would fail, from their class files. */
@NullMarked
package io.holdfast.internal.loaded;

import org.jspecify.annotations.NullMarked;

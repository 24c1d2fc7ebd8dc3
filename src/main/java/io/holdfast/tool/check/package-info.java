/**
 * The checker. {@link io.holdfast.tool.check.Inspection} applies the features' rules to each class, then the other
 * checks in this package, each of which can fail the build, and then the lints.
 */
@NullMarked
package io.holdfast.tool.check;

import org.jspecify.annotations.NullMarked;

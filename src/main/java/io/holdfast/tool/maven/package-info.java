/**
 * The Maven goals, and the checks of a pom. The two goals whose classes are public are in {@code io.holdfast.check}.
 */
@NullMarked
package io.holdfast.tool.maven;

import org.jspecify.annotations.NullMarked;

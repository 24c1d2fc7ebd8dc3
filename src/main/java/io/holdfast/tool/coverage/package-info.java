/**
 * Keeps Holdfast's code out of what coverage and mutation tools, such as JaCoCo and PIT, report for the user's lines.
 * Nothing here changes what a class does.
 *
 * <p>Those tools pass over synthetic methods, and over methods with an annotation named {@code Generated}. In all others
 * they count each branch, and PIT changes each condition, each call of a void method and each returned value.
 * {@link GeneratedMethods} annotates the methods that hold none of the user's code. {@link UsersLines} rearranges the
 * methods that hold both the user's code and advice.
 */
@NullMarked
package io.holdfast.tool.coverage;

import org.jspecify.annotations.NullMarked;

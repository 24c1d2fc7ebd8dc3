/**
 * The build tools: the checker, the weaver and their fronts. Not API. They may know every feature, and no feature knows them.
 *
 * <p>Each package uses only those that are listed before it:
 *
 * <ol>
 *   <li>this one has what every run needs: its options, its {@link io.holdfast.tool.Report} and its one exception;
 *   <li>{@code classfile} reads folders, jars and class files;
 *   <li>{@code code} models a class file's declarations, and follows its instructions;
 *   <li>{@code lint} has a class for each kind of warning about the user's code;
 *   <li>{@code check} is the checker;
 *   <li>{@code rewrite} writes and verifies changed classes;
 *   <li>{@code coverage} keeps advice out of what coverage tools report for the user's lines;
 *   <li>{@code shortcut} makes woven classes faster;
 *   <li>{@code cache} keeps results from one run of the weaver for the next;
 *   <li>{@code weave} is the weaver;
 *   <li>{@code maven} has the Maven goals;
 *   <li>{@code agent} is the Java agent.
 * </ol>
 */
@NullMarked
package io.holdfast.tool;

import org.jspecify.annotations.NullMarked;

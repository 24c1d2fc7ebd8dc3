/**
 * The checker, which fails a build on mistakes that would otherwise show only at run time, or never. It reads class
 * files and runs none of their code. It reports an override that can return without a required super call, a class that
 * was not woven or that ajc has damaged, and a wrongly used feature. Each such report is a <em>finding</em>.
 *
 * <p>Holdfast's own weaver runs the checker itself. You need this package when you weave with ajc, the AspectJ
 * compiler, or want to check classes that are already built.
 *
 * <p>{@link io.holdfast.check.Check} is the command line. In Maven, {@link io.holdfast.check.CheckMojo} is the goal
 * {@code check}, which runs the same checks after weaving. {@link io.holdfast.check.SetupMojo} is the goal
 * {@code check-setup}, which checks the pom before ajc runs.
 */
@NullMarked
package io.holdfast.check;

import org.jspecify.annotations.NullMarked;

/**
 * What Holdfast's weaver has found out at build time, so that the run time need not use reflection for it. Most of that
 * is <em>facts</em>: single bits about a class or member, such as "this override must make a super call".
 *
 * <p>A class that the weaver has woven hands that over in its static initializer, as a {@link
 * io.holdfast.internal.known.KnownClass} and a {@link io.holdfast.internal.known.KnownPoint} for each join point. A
 * class that plain ajc has woven has neither, and every question about it is answered by reflection, with the same
 * result.
 *
 * <p>The first use of a class that the weaver has woven must not start the JDK's machinery for lambdas, annotations or
 * regular expressions, each of which takes longer to start than all of Holdfast's own work. So the code on that path
 * uses plain classes and loops. {@code StartUpTest} holds it to that.
 */
@NullMarked
package io.holdfast.internal.known;

import org.jspecify.annotations.NullMarked;

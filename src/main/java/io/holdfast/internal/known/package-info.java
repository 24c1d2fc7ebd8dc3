/**
 * What Holdfast's weaver has found out at build time, so that the run time need not use reflection for it.
 *
 * <p>A class that the weaver has woven hands that over in its static initializer, as a {@link
 * io.holdfast.internal.known.KnownClass} and a {@link io.holdfast.internal.known.KnownPoint} for each join point. A
 * class that plain ajc has woven has neither, and every question about it is answered by reflection, with the same
 * result.
 *
 * <p>The first use of such a class must not start the JDK's machinery for lambdas, annotations or regular expressions,
 * each of which takes longer than all the rest. So the code on that path has anonymous classes and loops in their
 * place. {@code StartUpTest} holds it to that.
 */
@NullMarked
package io.holdfast.internal.known;

import org.jspecify.annotations.NullMarked;

/**
 * The weaver's command line. To <em>weave</em> a class is to add the code that enforces Holdfast's rules to its
 * compiled class file. Without that step, Holdfast's annotations have no effect.
 *
 * <p>In Maven, use the goals {@code weave} and {@code test-weave}, and in Gradle use Holdfast's script. They run the
 * same weaver. For any other build, run {@link io.holdfast.weave.Weave} after the compiler.
 *
 * <p>The weaver changes only the classes that a rule concerns. It then runs the {@linkplain io.holdfast.check checker}
 * on the result, and writes nothing unless everything has succeeded.
 */
@NullMarked
package io.holdfast.weave;

import org.jspecify.annotations.NullMarked;

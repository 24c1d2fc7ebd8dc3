/**
 * The weaver: it runs ajc on compiled classes, mends ajc's mistakes and checks the result.
 *
 * <p>{@link io.holdfast.tool.weave.Weaving} reads the input and writes the output. In between, each class that a
 * feature may concern goes through these steps:
 *
 * <ol>
 *   <li>{@code Provenance} takes an earlier weaving out of it, so that every run starts from the compiler's class.
 *   <li>{@code Erasure} removes its generics, and those of every other class that ajc will look at.
 *   <li>{@code Ajc} runs ajc with Holdfast's aspects.
 *   <li>{@code Mending} starts from the compiler's class, adds what the aspects brought, and takes nothing else from
 *       ajc.
 *   <li>{@code Verification} compares ajc's class with the compiler's, and verifies the new code.
 *   <li>{@code Shortcuts} hands the run time what is known by now, and shortens the code that ajc wrote.
 * </ol>
 *
 * <p>An {@code Input} is a folder or jar, and a {@code Layer} is a set of classes that are woven together. A
 * <em>closure</em> is a class that ajc generates for around advice that it does not inline. Nothing is written until
 * every class has passed, and then a {@code Transaction} writes all files or none. Only in an IDE are the
 * others written when one class fails.
 */
@NullMarked
package io.holdfast.tool.weave;

import org.jspecify.annotations.NullMarked;

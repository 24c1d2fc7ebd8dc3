/**
 * The weaver.
 *
 * <p>{@link io.holdfast.tool.weave.Weaving} reads the input and writes the output. In between, each class that a
 * feature may concern goes through these steps:
 *
 * <ol>
 *   <li>{@code Provenance} takes an earlier weaving out of it, so that every run starts from the compiler's class.
 *   <li>{@code Erasure} removes its generics, and those of every other class that ajc will look at.
 *   <li>{@code Ajc} runs ajc's weaver with Holdfast's aspects.
 *   <li>{@code Mending} adds what the aspects brought to the compiler's class, and takes nothing else from ajc.
 *   <li>{@code Verification} compares ajc's class with the compiler's, and verifies the new code.
 *   <li>{@code Shortcuts} hands the run time what is known by now, and shortens the code that ajc wrote.
 * </ol>
 */
@NullMarked
package io.holdfast.tool.weave;

import org.jspecify.annotations.NullMarked;

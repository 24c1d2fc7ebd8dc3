/**
 * What all features share. No package named {@code internal} is API: woven code links against these packages, and they
 * change without notice.
 *
 * <p>The packages below this one form layers. Each uses only those that are listed before it:
 *
 * <ol>
 *   <li>{@code model}: types and members as data;
 *   <li>{@code message}: the wording of a misuse;
 *   <li>{@code thread}: waiting for another thread;
 *   <li>{@code reflect}: reflection, and caches that leak no class loader;
 *   <li>{@code loaded}: the models of loaded classes;
 *   <li>{@code hidden}: the fields that weaving adds to a class;
 *   <li>{@code rule}: what a feature demands of a type, and how features are found;
 *   <li>{@code known}: what Holdfast's weaver has found out at build time;
 *   <li>{@code enhancer}: entities that a mapper's bytecode enhancer has rewritten;
 *   <li>{@code verify}: refuses a class that is misused, unwoven or outdated;
 *   <li>{@code callback}: lets one feature ask the others without knowing them;
 *   <li>{@code joinpoint}: the method or field use that advice runs at;
 *   <li>{@code ajc}: the workarounds for ajc;
 *   <li>{@code state}: what features keep for an object;
 *   <li>{@code construction}: whether an object is still being constructed;
 *   <li>{@code collection}: collections whose edits are watched;
 *   <li>{@code property}: a property, and its reading and writing for the user.
 * </ol>
 *
 * <p>This package itself comes after {@code verify}. It has only the two annotations that mark a woven type, and the
 * aspects that declare and check them, because the classes of every release name those.
 */
@NullMarked
package io.holdfast.internal;

import org.jspecify.annotations.NullMarked;

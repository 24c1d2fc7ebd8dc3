/**
 * The types that all of Holdfast's features share. Holdfast enforces rules that Java cannot express, such as "this
 * field is assigned only once". A <em>feature</em> is an annotation or an interface that asks for such a rule, and the
 * features are in the subpackages.
 *
 * <p>A feature works only in a class that is <em>woven</em>: after compilation, Holdfast's weaver or ajc, the AspectJ
 * compiler, has added Holdfast's checks to the class file. Weave every class that uses a feature, extends a class that
 * does, or uses a field that has a rule. The <em>checker</em> is a build step that reads the class files and reports
 * unwoven classes and wrongly used features. Start with {@link io.holdfast.Holdfast#requireWoven}, which tests your
 * build's set-up from running code.
 *
 * <p>Three exceptions tell you what went wrong:
 *
 * <ul>
 *   <li>{@link io.holdfast.ViolationException}: running code broke a rule.
 *   <li>{@link io.holdfast.MisuseException}: a feature is placed, configured or called wrongly. This is called a
 *       <em>misuse</em>.
 *   <li>{@link io.holdfast.NotWovenException}, a kind of misuse: a class uses a feature and was not woven.
 * </ul>
 *
 * <p>{@link io.holdfast.Property} tells a {@linkplain io.holdfast.hook hook} which property is being used, and tells
 * the reader of a {@link io.holdfast.change.Change} which field has changed.
 *
 * <p>The examples in these pages leave out their imports, and mix declarations with statements. A comment
 * {@code // => 42} gives the value of the expression on its line, and {@code // throws X} names the exception that the
 * line throws.
 */
@NullMarked
package io.holdfast;

import org.jspecify.annotations.NullMarked;

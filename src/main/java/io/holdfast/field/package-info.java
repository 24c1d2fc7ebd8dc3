/**
 * Rules for single fields, where {@code final} and {@code private} do not say enough. Each rule is one annotation on
 * the field, and your code goes on reading and assigning the field as usual.
 *
 * <ul>
 *   <li>{@link io.holdfast.field.WriteOnce} allows one assignment, which may come after the constructor. Start here if
 *       you would make the field {@code final} but get its value too late. A second assignment throws
 *       {@link io.holdfast.field.AlreadyWrittenException}, and {@link io.holdfast.field.Fields} tells you whether the
 *       first has happened.
 *   <li>{@link io.holdfast.field.Monotonic} keeps a number, such as a counter or a version, from going down.
 *   <li>{@link io.holdfast.field.AccessorOnly} makes even the field's own class use its <em>accessors</em>, that is,
 *       its getter and its setter.
 * </ul>
 *
 * <p>The check is woven into the code that uses the field, so reflection and unwoven code bypass it. A rule applies to
 * the field, and not to the contents of a list or an array that the field refers to.
 */
@NullMarked
package io.holdfast.field;

import org.jspecify.annotations.NullMarked;

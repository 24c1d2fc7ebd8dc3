/**
 * The hidden state that features keep for an object or a class. Start with {@link States}.
 *
 * <ul>
 *   <li>An <em>owner</em> is an object, an enum constant, or a {@code Class} that stands for its static members.
 *   <li>Its {@link State} has <em>flags</em>, which are raised and never lowered, and <em>cells</em>. A {@link Cell} is
 *       what one feature keeps there, such as a lock or a cached result.
 *   <li>An <em>end state</em> is something that an object reaches once and for good, such as being frozen. An object
 *       that needs nothing else gets no {@code State}: see {@link EndStates}.
 *   <li>An owner is <em>retired</em> once its uses act on another object, as after {@code forwardTo}, or are refused.
 * </ul>
 */
@NullMarked
package io.holdfast.internal.state;

import org.jspecify.annotations.NullMarked;

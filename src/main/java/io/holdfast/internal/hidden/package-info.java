/**
 * The two fields that weaving can add to a class, one for its objects' state and one for their construction. Here are
 * the interfaces that bring them, the annotations by which a feature asks for them, and a way to reach them directly.
 */
@NullMarked
package io.holdfast.internal.hidden;

import org.jspecify.annotations.NullMarked;

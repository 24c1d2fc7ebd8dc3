/**
 * Records whether an initializer has run, and refuses the calls that come before it.
 *
 * <p>The advice calls {@link InitCalls}. Being initialized is an end state of the object. The calls on the way there
 * are noted in an {@code InitTransition} while the object has no state, and otherwise in its {@link InitProgress}.
 */
@NullMarked
package io.holdfast.init.internal;

import org.jspecify.annotations.NullMarked;

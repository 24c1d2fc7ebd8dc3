/**
 * Enforces what a class demands of its subclasses: {@code @CallSuper}, {@code @MustOverride} and
 * {@code @RequiresConstructor}.
 *
 * <p>Only {@code @CallSuper} has work to do at each call. A <em>chain</em> is an annotated method with its overrides,
 * and each of these is a {@code ChainLink}. A <em>required super call</em> is one that an override must make before it
 * returns. An {@link OverrideRun} checks that for one execution of the override.
 */
@NullMarked
package io.holdfast.inherit.internal;

import org.jspecify.annotations.NullMarked;

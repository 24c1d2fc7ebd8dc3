/**
 * Getters that keep their result until something that they read has changed, with no call that invalidates them.
 *
 * <p>{@link io.holdfast.reactive.Reactive} on a class makes its instance fields <em>inputs</em>.
 * {@link io.holdfast.reactive.Computed} on a getter of such a class notes which inputs each run reads, on any object and
 * through any methods. The getter runs again at the first call after one of those has changed.
 */
@NullMarked
package io.holdfast.reactive;

import org.jspecify.annotations.NullMarked;

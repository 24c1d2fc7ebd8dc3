/**
 * Notes what each computation reads, and finds out when its result is out of date.
 *
 * <ul>
 *   <li>An {@link Input} is one field of one {@code @Reactive} object, or something that another feature keeps for any
 *       object, such as whether it is frozen. {@link HiddenInputs} serves the latter.
 *   <li>A {@link Node} keeps the result of one {@code @Computed} method of one object.
 *   <li>A {@link Run} is a call that found no fresh result. It makes a new <em>attempt</em> whenever another thread
 *       changes what it has read.
 *   <li>A {@link Trail} lists what an attempt has read. Each {@link Source} in it is an input or an <em>inner</em>
 *       result, as that of {@code subtotal()} is for {@code total()}.
 *   <li>A result is <em>fresh</em> until one of its sources may have changed, and <em>stale</em> from then on. A
 *       {@link Check} finds out whether its value is still right.
 *   <li>A <em>failure</em> is the result of a run that threw. It answers no call, but a method that caught the exception
 *       depends on it.
 *   <li>A run is <em>spoiled</em> if its result depends on more than its inputs. That result is returned, and not kept.
 * </ul>
 *
 * <p>Each run makes a {@link Result} that never changes, with a {@link Validity} that can turn stale once. A run adds its
 * validity to the {@link Readers} of all that it reads. A write first marks everything that depends on its {@link Input}
 * as stale, and only then changes the field. A stale result is checked at the next call, and is computed again only if
 * something that it read really differs. No step takes a lock.
 */
@NullMarked
package io.holdfast.reactive.internal;

import org.jspecify.annotations.NullMarked;

/**
 * Notes what each computation reads, and finds out when its result is out of date.
 *
 * <p>Each run makes a {@link Result} that never changes, with a {@link Validity} that can turn stale once. A run adds its
 * validity to the {@link Readers} of all that it reads. A write first marks everything that depends on its {@link Input}
 * as stale, and only then changes the field. A stale result is checked at the next call, and is computed again only if
 * something that it read really differs. No step takes a lock.
 */
@NullMarked
package io.holdfast.reactive.internal;

import org.jspecify.annotations.NullMarked;

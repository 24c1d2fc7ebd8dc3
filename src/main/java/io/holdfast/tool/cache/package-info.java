/**
 * What lets a run of the weaver skip the work that the run before it has done.
 *
 * <p>The {@link io.holdfast.tool.cache.Cache} knows a class by the {@code Digest} of its bytes, never by a file's time.
 * It holds the digest of every class that the last run read, the woven classes, and which classes passed the checker
 * without a word. {@code Changes} works out which of those results a changed class may have altered. No finding is
 * kept: a class that had one is checked again.
 */
@NullMarked
package io.holdfast.tool.cache;

import org.jspecify.annotations.NullMarked;

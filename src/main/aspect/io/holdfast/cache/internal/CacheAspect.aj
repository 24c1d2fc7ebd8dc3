package io.holdfast.cache.internal;

import io.holdfast.cache.Cached;
import io.holdfast.cache.Lazy;
import io.holdfast.cache.Once;
import io.holdfast.internal.state.MethodCells;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Keeps the results of {@link Lazy}, {@link Once} and {@link Cached} methods.
 *
 * The advice calls proceed itself. From a lambda or an inner class, that would stop ajc from inlining it, and every
 * hit would allocate a closure.
 */
aspect CacheAspect {
    declare error: execution(@(Lazy || Cached) void *(..)):
        "{joinpoint.signature} is void, so @Lazy and @Cached have no result to keep. Use @Once to run it one time."
        + " [cache-void]";

    declare error: execution(@(Lazy || Cached) !void *(*, ..)):
        "{joinpoint.signature} has parameters, but @Lazy and @Cached keep one result whatever the arguments. Remove the"
        + " parameters, or use @Once if the first call's arguments are meant to win. [cache-parameters]";

    declare error: execution(@Lazy @(Once || Cached) * *(..)) || execution(@Once @Cached * *(..)):
        "{joinpoint.signature} has more than one of @Lazy, @Once and @Cached, which keep a result for different times."
        + " Choose one. [cache-conflict]";

    // A pointcut can compare a value but not order it, so a negative ttl is left to the checker.
    declare error: execution(@Cached(ttl = 0) * *(..)):
        "{joinpoint.signature} has a ttl below 1, so @Cached would keep nothing. Give it a ttl of 1 or more."
        + " [cache-ttl]";

    @SuppressAjWarnings
    Object around(Object owner): execution(@(Lazy || Once || Cached) !static !synthetic * *(..)) && this(owner) {
        Object kept = Memos.kept(owner, thisJoinPointStaticPart);
        if (kept != null) {
            return MethodCells.unmask(kept);
        }
        Computation computation = Computation.of(Memos.of(owner, thisJoinPointStaticPart));
        try {
            if (computation.begin()) {
                computation.succeed(proceed(owner));
            }
        } finally {
            computation.end();
        }
        return computation.result();
    }

    @SuppressAjWarnings
    Object around(): execution(@(Lazy || Once || Cached) static !synthetic * *(..)) {
        Memo memo = Memos.ofStatic(thisJoinPointStaticPart);
        Object kept = memo.kept();
        if (kept != null) {
            return MethodCells.unmask(kept);
        }
        Computation computation = Computation.of(memo);
        try {
            if (computation.begin()) {
                computation.succeed(proceed());
            }
        } finally {
            computation.end();
        }
        return computation.result();
    }
}

package io.holdfast.reactive.internal;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The inputs that one thread's computations have changed themselves, as by reading a new object and then freezing it.
 *
 * <p>Such a change is part of the computation, although it makes the attempt stale as any other does. Another attempt
 * would be no help, because it would do the same to another new object.
 */
final class OwnChanges {
    /** Each input's stamp after its last own change. */
    private final IdentityHashMap<Input, Long> stamps = new IdentityHashMap<>();

    void add(Input input, long stamp) {
        stamps.put(input, stamp);
    }

    /**
     * Repeats the reads of a stale attempt on an empty trail. In place of a stale inner result, it repeats the reads of
     * that. The new trail is stale too if another thread has changed any of them.
     */
    void repeat(Trail stale, Trail empty) {
        Set<Result> opened = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Source> rest = new ArrayDeque<>();
        push(stale.first, rest);
        for (Source source = rest.poll(); source != null; source = rest.poll()) {
            push(source.next, rest);
            if (source.read instanceof Result inner) {
                if (!inner.validity.isStale()) {
                    empty.read(inner);
                } else if (opened.add(inner)) {
                    push(inner.sources, rest);
                }
            } else if (!repeat((Input) source.read, source, empty)) {
                empty.outdate();
                return;
            }
        }
    }

    private boolean repeat(Input input, Source earlier, Trail trail) {
        Long own = stamps.get(input);
        return own != null
                ? trail.readAgain(input, own)
                : trail.readAgain(input, earlier.stamp) && input.touches == earlier.touches;
    }

    private static void push(@Nullable Source source, Deque<Source> rest) {
        if (source != null) {
            rest.push(source);
        }
    }
}

package io.holdfast.reactive.internal;

import io.holdfast.internal.callback.Aftermath;
import io.holdfast.internal.reflect.OwnFields;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The runs that have read one input or one result.
 *
 * <p>A reader first joins and then looks at the source. A writer first changes the source's state and then looks at the
 * readers. So one of the two always sees the other.
 */
class Readers {
    private static final VarHandle HEAD = OwnFields.handle(MethodHandles.lookup(), "head", Link.class);
    private static final int MIN_LENGTH_TO_PRUNE = 16;

    private volatile @Nullable Link head;

    /** The length after the last pruning. A race can only make the next one come early or late. */
    private int pruned;

    final boolean isEmpty() {
        return head == null;
    }

    /** The reader that joined last, passing over those that are {@linkplain Validity#isSpent spent}. */
    final @Nullable Validity latest() {
        Link link = withoutSpent(head);
        return link == null ? null : link.reader;
    }

    final void add(Validity reader) {
        while (true) {
            Link first = head;
            Link rest = withoutSpent(first);
            if (rest != null && rest.length > 2 * pruned + MIN_LENGTH_TO_PRUNE) {
                rest = prune(rest);
            }
            if (HEAD.compareAndSet(this, first, new Link(reader, rest))) {
                return;
            }
        }
    }

    /**
     * Marks the readers as stale, then the readers of their results, and so on to any depth.
     *
     * <p>A list is emptied only when everything below it is marked. A second writer that meets a marked reader with a list
     * therefore goes through that list as well, and need not wait for the first.
     */
    final void invalidate() {
        Link first = head;
        if (first == null) {
            return;
        }
        markStale(first);
        Deque<Link> path = null;
        Link at = first;
        while (at != null || (path != null && !path.isEmpty())) {
            if (at == null) {
                at = Objects.requireNonNull(path).pop();
                HEAD.setRelease((Readers) at.reader, (Link) null);
                at = at.next;
                continue;
            }
            Link below = ((Readers) at.reader).head;
            if (below == null) {
                at = at.next;
            } else {
                path = path != null ? path : new ArrayDeque<>();
                path.push(at);
                markStale(below);
                at = below;
            }
        }
        HEAD.compareAndSet(this, first, (Link) null);
    }

    private static void markStale(Link first) {
        for (Link link = first; link != null; link = link.next) {
            Validity reader = link.reader;
            if (reader.whenStale != null && !reader.isStale()) {
                Aftermath.add(reader.whenStale);
            }
            reader.markStaleUnfenced();
        }
        VarHandle.fullFence();
    }

    private static @Nullable Link withoutSpent(@Nullable Link first) {
        Link link = first;
        while (link != null && link.reader.isSpent()) {
            link = link.next;
        }
        return link;
    }

    /**
     * Drops the readers that need not be told any more. An input that never changes would otherwise collect a link for
     * each run that ever read it.
     */
    private @Nullable Link prune(Link first) {
        Link kept = null;
        for (Link link = first; link != null; link = link.next) {
            if (!link.reader.isSpent() && !link.reader.isOrphan()) {
                kept = new Link(link.reader, kept);
            }
        }
        pruned = kept == null ? 0 : kept.length;
        return kept;
    }

    private static final class Link {
        final Validity reader;
        final @Nullable Link next;
        final int length;

        Link(Validity reader, @Nullable Link next) {
            this.reader = reader;
            this.next = next;
            this.length = next == null ? 1 : next.length + 1;
        }
    }
}

package io.holdfast.change.internal;

import io.holdfast.ViolationException;
import io.holdfast.internal.joinpoint.ThreadStacks;
import io.holdfast.internal.joinpoint.ThreadStacks.Top;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.reflect.Throwables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The events of one bean that one thread has caused and not yet fired.
 *
 * <p>Every write opens and closes it, so a write alone is a batch of one. When the last one closes, the derived getters
 * are compared and the queue is fired. What a listener writes joins the same queue, which keeps the events in the order
 * of the writes for every listener, and the stack flat.
 */
final class PendingEvents implements Consumer<Throwable> {
    /**
     * How many events in one go listeners may answer with further changes. Listeners that keep each other going would
     * otherwise loop for ever, because a queue never overflows the stack.
     */
    private static final int MAX_ECHOES = 10_000;

    /** How many frames or events are searched one by one, before they get an index. */
    private static final int FEW = 8;

    private static final ThreadStacks<PendingEvents> STACKS = new ThreadStacks<>();

    private final Listeners listeners;
    private final Top<PendingEvents> top;
    private final @Nullable PendingEvents outer;

    /** Shared by the frames of a deep stack, as for a child with many parents. It has them all, the outermost first. */
    private @Nullable Map<Listeners, PendingEvents> frames;

    private int open;
    private boolean touched;
    private boolean firing;
    private int echoes;
    private @Nullable ViolationException endlessLoop;
    private @Nullable Throwable failure;

    private @Nullable Event head;
    private @Nullable Event tail;

    /** The first event of the open batch. It and those after it can still be merged. */
    private @Nullable Event batched;

    /** The events of a large batch, by their holder. */
    private @Nullable IdentityHashMap<Object, List<Event>> batchedByHolder;

    /** The derived getters that the open batch has read, or null before its first write. */
    private @Nullable List<DerivedGetter> getters;

    private @Nullable Object @Nullable [] results;

    /** What writes to other objects have made due while the batch was open. */
    private @Nullable List<Runnable> postponed;

    private PendingEvents(Listeners listeners, Top<PendingEvents> top) {
        this.listeners = listeners;
        this.top = top;
        this.outer = top.frame;
    }

    /** The caller must {@link #close} it. */
    static PendingEvents open(Listeners listeners) {
        Top<PendingEvents> top = STACKS.top();
        PendingEvents innermost = top.frame;
        PendingEvents delivery = innermost == null ? null : innermost.findFrame(listeners);
        if (delivery == null) {
            delivery = new PendingEvents(listeners, top);
            top.frame = delivery;
            if (innermost != null && innermost.frames != null) {
                delivery.frames = innermost.frames;
                innermost.frames.put(listeners, delivery);
            }
        } else if (delivery.echoes >= MAX_ECHOES) {
            throw delivery.endlessLoop();
        }
        delivery.open++;
        return delivery;
    }

    /** Keeps a step until this thread's outermost batch ends. Tells whether there is one. */
    static boolean postpone(Runnable step) {
        PendingEvents innermost = STACKS.innermost();
        PendingEvents batch = innermost == null ? null : innermost.outermostOpen();
        if (batch == null) {
            return false;
        }
        batch.postponed = batch.postponed != null ? batch.postponed : new ArrayList<>();
        batch.postponed.add(step);
        return true;
    }

    /** Reads the derived getters before the batch's first write. A write by one of them does not start this again. */
    void readDerived() {
        if (getters == null) {
            List<DerivedGetter> wanted = listeners.wantedGetters();
            getters = wanted;
            if (!wanted.isEmpty()) {
                @Nullable Object[] before = new Object[wanted.size()];
                for (int i = 0; i < before.length; i++) {
                    before[i] = wanted.get(i).reading(listeners.bean);
                }
                results = before;
            }
        }
    }

    /** Has the derived getters compared when the batch ends, even if no field has changed. */
    void touch() {
        touched = true;
    }

    /** Queues a change, or merges it into the batch's earlier one of the same member of the same object. */
    void add(Object holder, Object key, String property, @Nullable Object before, @Nullable Object after) {
        Event earlier = batched == null ? null : findBatched(holder, key);
        if (earlier != null) {
            earlier.property = property;
            earlier.after = after;
            earlier.undone = !Readings.differ(earlier.before, after);
            return;
        }
        Event event = new Event(holder, key, property, before, after);
        if (batchedByHolder != null) {
            file(event, batchedByHolder);
        }
        if (tail == null) {
            head = event;
        } else {
            tail.next = event;
        }
        tail = event;
        if (batched == null) {
            batched = event;
        }
    }

    /**
     * Ends a write or a batch, and fires if it was the last.
     *
     * @param thrown what the caller is about to throw, if anything; it then carries the listeners' exceptions
     */
    void close(@Nullable Throwable thrown) {
        if (open > 1) {
            open--;
            return;
        }
        List<Runnable> due = postponed;
        if (due == null) {
            finish(thrown);
        } else {
            postponed = null;
            due.add(0, () -> finish(null));
            Throwables.runAll(due, thrown);
        }
    }

    private @Nullable PendingEvents findFrame(Listeners wanted) {
        if (frames == null) {
            PendingEvents frame = this;
            for (int i = 0; i < FEW; i++, frame = frame.outer) {
                if (frame == null || frame.listeners == wanted) {
                    return frame;
                }
            }
            Deque<PendingEvents> all = new ArrayDeque<>();
            for (frame = this; frame != null; frame = frame.outer) {
                all.push(frame);
            }
            frames = new LinkedHashMap<>();
            for (PendingEvents each : all) {
                each.frames = frames;
                frames.put(each.listeners, each);
            }
        }
        return frames.get(wanted);
    }

    private @Nullable PendingEvents outermostOpen() {
        if (frames != null) {
            return frames.values().stream()
                    .filter(frame -> frame.open > 0)
                    .findFirst()
                    .orElse(null);
        }
        PendingEvents found = null;
        for (PendingEvents frame = this; frame != null; frame = frame.outer) {
            found = frame.open > 0 ? frame : found;
        }
        return found;
    }

    private @Nullable Event findBatched(Object holder, Object key) {
        if (batchedByHolder == null) {
            Event event = batched;
            for (int i = 0; i < FEW; i++, event = event.next) {
                if (event == null || (event.key == key && event.holder == holder)) {
                    return event;
                }
            }
            batchedByHolder = new IdentityHashMap<>();
            for (event = batched; event != null; event = event.next) {
                file(event, batchedByHolder);
            }
        }
        return batchedByHolder.getOrDefault(holder, List.of()).stream()
                .filter(event -> event.key == key)
                .findFirst()
                .orElse(null);
    }

    private static void file(Event event, IdentityHashMap<Object, List<Event>> byHolder) {
        byHolder.computeIfAbsent(event.holder, any -> new ArrayList<>(2)).add(event);
    }

    private void finish(@Nullable Throwable thrown) {
        try {
            compareDerived();
        } finally {
            open = 0;
            touched = false;
            batched = null;
            batchedByHolder = null;
            getters = null;
            results = null;
            if (!firing) {
                fireAll(thrown);
            }
        }
    }

    /** Takes a listener's exception. */
    @Override
    public void accept(Throwable thrown) {
        if (failure == null) {
            failure = thrown;
        } else if (failure != thrown) {
            failure.addSuppressed(thrown);
        }
    }

    /** One exception for all the writes that the rest of the queue still provokes. */
    private ViolationException endlessLoop() {
        if (endlessLoop == null) {
            endlessLoop = new ViolationException(Names.of(listeners.bean.getClass()) + " has listeners that answered "
                    + MAX_ECHOES + " events in one go with further changes. Make them stop writing once the values"
                    + " are right.");
        }
        return endlessLoop;
    }

    private void compareDerived() {
        List<DerivedGetter> read = getters;
        @Nullable Object[] before = results;
        if ((batched == null && !touched) || read == null) {
            return;
        }
        for (int i = 0; before != null && i < before.length; i++) {
            DerivedGetter getter = read.get(i);
            Object after = getter.reading(listeners.bean);
            if (Readings.differ(before[i], after)) {
                add(listeners.bean, getter, getter.property, before[i], after);
            }
        }
        for (FollowedGetter followed : listeners.followedGetters()) {
            followed.compare(this);
        }
    }

    private void fireAll(@Nullable Throwable thrown) {
        firing = true;
        failure = thrown;
        try {
            for (Event event = head; event != null; event = event.next) {
                head = event;
                Event last = tail;
                if (!event.undone) {
                    listeners.fire(event.property, event.before, event.after, this);
                }
                echoes += tail == last ? 0 : 1;
            }
        } finally {
            PendingEvents innermost = top.frame;
            top.popTo(outer);
            // Frames above this one remain only after a stack overflow.
            for (; frames != null && innermost != null && innermost != outer; innermost = innermost.outer) {
                frames.remove(innermost.listeners);
            }
        }
        if (failure != null && thrown == null) {
            throw Throwables.rethrow(failure);
        }
    }

    private static final class Event {
        final Object holder;
        final Object key;
        final @Nullable Object before;

        String property;

        @Nullable
        Object after;

        boolean undone;

        @Nullable
        Event next;

        Event(Object holder, Object key, String property, @Nullable Object before, @Nullable Object after) {
            this.holder = holder;
            this.key = key;
            this.property = property;
            this.before = before;
            this.after = after;
        }
    }
}

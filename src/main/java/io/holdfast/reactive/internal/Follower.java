package io.holdfast.reactive.internal;

import io.holdfast.internal.callback.FeatureCallbacks.Subscription;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.States;
import io.holdfast.reactive.internal.Runs.Frame;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells another feature when a getter's result may have changed, so that a {@code @Derived} property can fire. The
 * inputs refer to the follower only weakly.
 */
final class Follower implements Subscription {
    private final Runnable outdated;
    private final WeakReference<Follower> weakly = new WeakReference<>(this);
    private final Runnable alarm = alarmFor(weakly);

    /**
     * What the getter read last. Its validity alone would not do: nothing else may refer to the result of an inner run
     * that threw, and once that is collected, its inputs may stop passing changes on.
     */
    private @Nullable Trail current;

    private volatile boolean cancelled;

    private Follower(Runnable outdated) {
        this.outdated = outdated;
    }

    /** Makes a follower. If the target is under construction, {@code outdated} also runs when the construction ends. */
    static Follower of(Object target, Runnable outdated) {
        Follower follower = new Follower(outdated);
        if (Construction.isUnderWay(target)) {
            States.add(target, new Waiting()).alarms.add(follower.alarm);
        }
        return follower;
    }

    static void constructed(Object target) {
        if (States.find(target, Waiting.class, 0) instanceof Waiting waiting) {
            waiting.alarms.forEach(Runnable::run);
            waiting.alarms.clear();
        }
    }

    @Override
    public @Nullable Object read(Supplier<@Nullable Object> getter) {
        Frame frame = new Frame(Runs.top());
        frame.push();
        try {
            while (true) {
                Trail trail = new Trail(new Validity(weakly, alarm));
                frame.trail = trail;
                Object value = getter.get();
                if (trail.close() || !trail.cameTooLate || frame.spoiled) {
                    replace(trail);
                    return value;
                }
            }
        } finally {
            frame.pop();
        }
    }

    @Override
    public void cancel() {
        cancelled = true;
        replace(null);
    }

    /**
     * Makes a trail the current one, unless it is stale already. Of two racing reads either may win: a write that
     * outdates the winner runs {@link #outdated}, which leads to another read.
     */
    private synchronized void replace(@Nullable Trail next) {
        if (next != null && next.validity.isStale()) {
            return;
        }
        if (current != null) {
            current.validity.markStale();
        }
        current = next;
    }

    private static Runnable alarmFor(WeakReference<Follower> reference) {
        return () -> {
            Follower follower = reference.get();
            if (follower != null && !follower.cancelled) {
                follower.outdated.run();
            }
        };
    }

    /** The followers that a constructor has added. */
    private static final class Waiting extends Cell {
        final List<Runnable> alarms = new ArrayList<>();

        Waiting() {
            super(Waiting.class, 0);
        }
    }
}

package io.holdfast.change.internal;

import io.holdfast.change.Tracked;
import io.holdfast.internal.callback.Aftermath;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.callback.HiddenInput;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.reflect.TypeTest;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.States;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * What has been written to one {@link Tracked} object.
 *
 * <p>A field that was given an equal but distinct object keeps an entry, which is not listed while the two are equal.
 * So {@code items = new ArrayList<>(items); items.add(x)} shows as a change and can be rejected.
 */
final class ChangeLog extends Cell {
    /** The log as an input of computed methods. It stands for the object's deep fields and their collections too. */
    static final HiddenInput INPUT = new HiddenInput();

    private static final TypeTest TRACKED = new TypeTest(List.of(Tracked.class));
    private static final Object KEY = new Object();
    private static final int HASH = 1;
    private static final Entry[] NONE = {};

    /** Stands for the latest state of a deep collection, which is read when asked for. So an edit copies nothing. */
    private static final Object PRESENT = new Object();

    /** The array is replaced, never changed, so that no lock is held while a value's equals runs. */
    private final AtomicReference<Entry[]> written = new AtomicReference<>(NONE);

    private ChangeLog() {
        super(KEY, HASH);
    }

    /** Tells whether writes to an object are logged now. */
    static boolean isKeptFor(Object target) {
        return States.find(target, KEY, HASH) != null || (isMeantFor(target) && !Construction.isUnderWay(target));
    }

    /** Tells whether they are once it is constructed. A child that is only observable has a log too, for its parent to list. */
    static boolean isMeantFor(Object target) {
        return TRACKED.matches(target) || Parents.existFor(target);
    }

    /**
     * Notes a write that was made.
     *
     * @return whether a computation has read the log, so that the caller owes a call of {@link Aftermath#run}
     */
    static boolean record(Object target, WatchedField field, @Nullable Object before, @Nullable Object after) {
        if (before == after) {
            return false;
        }
        ChangeLog log =
                States.find(target, KEY, HASH) instanceof ChangeLog known ? known : States.add(target, new ChangeLog());
        Object latest = field.hasDeepCollection ? PRESENT : after;
        Entry known = find(Objects.requireNonNull(log.written.get()), field);
        if (known != null && known.isChange()) {
            known.latest = latest;
        } else {
            // An entry for an equal value is not listed as a change. Keep its original only if the field has not been
            // replaced unseen since, by reflection or in a store.
            log.putLast(new Entry(field, known != null && known.latest == before ? known.original : before, latest));
        }
        return INPUT.changed(target);
    }

    /** Tells whether the field's original value is known already. */
    static boolean knows(Object target, WatchedField field) {
        return find(written(target), field) != null;
    }

    static boolean isEmpty(Object target) {
        return written(target).length == 0;
    }

    /** Drops the entry of a field that has its original value again. */
    static void forget(Object target, WatchedField field) {
        if (States.find(target, KEY, HASH) instanceof ChangeLog log) {
            log.written.updateAndGet(entries -> without(field, entries).toArray(Entry[]::new));
        }
    }

    /** The changed fields, in order of first change. */
    static List<Entry> changes(Object target) {
        INPUT.read(target);
        return entries(target).stream().filter(Entry::isChange).toList();
    }

    /** As {@link #changes}, with the fields that hold an equal but distinct object. */
    static List<Entry> entries(Object target) {
        Entry[] entries = written(target);
        boolean fixed = entries.length > 0 && Callbacks.isFixed(target);
        return Arrays.stream(entries)
                .map(entry -> entry.asItIsIn(target, fixed))
                .toList();
    }

    private static Entry[] written(Object target) {
        return States.find(target, KEY, HASH) instanceof ChangeLog log
                ? Objects.requireNonNull(log.written.get())
                : NONE;
    }

    /** The caller owes a call of {@link Aftermath#run}. */
    static void clear(Object target) {
        if (States.find(target, KEY, HASH) instanceof ChangeLog log && log.written.getAndSet(NONE) != NONE) {
            INPUT.changed(target);
        }
    }

    /** Comes after a method that does a constructor's work. */
    static void restart(Object target) {
        if (!isEmpty(target)) {
            Batches.changeState(List.of(target), () -> clear(target));
        }
    }

    private static @Nullable Entry find(Entry[] entries, WatchedField field) {
        for (Entry entry : entries) {
            if (entry.field.isSameField(field)) {
                return entry;
            }
        }
        return null;
    }

    private static List<Entry> without(WatchedField field, Entry[] entries) {
        List<Entry> others = new ArrayList<>(entries.length + 1);
        for (Entry entry : entries) {
            if (!entry.field.isSameField(field)) {
                others.add(entry);
            }
        }
        return others;
    }

    private void putLast(Entry entry) {
        written.updateAndGet(entries -> {
            List<Entry> all = without(entry.field, entries);
            all.add(entry);
            return all.toArray(NONE);
        });
    }

    /** Not a record, whose equals and toString would reach the user's values. */
    static final class Entry {
        /** Pinned to the place that held the original. */
        final WatchedField field;

        /** A value, or {@link Readings#FAILED}. */
        final @Nullable Object original;

        /** Only the field's writer changes it, and only in the log: the entries that the log hands out are copies. */
        @Nullable
        Object latest;

        private Entry(WatchedField field, @Nullable Object original, @Nullable Object latest) {
            this.field = field;
            this.original = original;
            this.latest = latest;
        }

        boolean isChange() {
            return latest == PRESENT || Readings.differ(original, latest);
        }

        /**
         * A copy, with the field's present value where the logged one will not do: for a deep collection, and after
         * a freeze, which replaces a collection unseen while the one that was written can still be edited.
         */
        private Entry asItIsIn(Object target, boolean fixed) {
            Object logged = latest;
            boolean unknown = logged == PRESENT || (fixed && !field.isExternal() && original != logged);
            return new Entry(field, original, unknown ? field.read(target) : logged);
        }
    }
}

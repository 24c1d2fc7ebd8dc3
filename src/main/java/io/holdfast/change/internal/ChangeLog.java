package io.holdfast.change.internal;

import io.holdfast.change.Tracked;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.States;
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
    private static final Object KEY = new Object();
    private static final int HASH = 1;
    private static final Entry[] NONE = {};

    /** Stands for the latest state of a deep collection, which is read when asked for. So an edit copies nothing. */
    private static final Object PRESENT = new Object();

    /** Replaced, never changed, so that no lock is held while a value's equals runs. */
    private final AtomicReference<Entry[]> written = new AtomicReference<>(NONE);

    private ChangeLog() {
        super(KEY, HASH);
    }

    /** Notes a write that was made. */
    static void record(Object target, WatchedField field, @Nullable Object before, @Nullable Object after) {
        ChangeLog log =
                States.find(target, KEY, HASH) instanceof ChangeLog known ? known : States.add(target, new ChangeLog());
        Object latest = field.hasDeepCollection ? PRESENT : after;
        log.written.updateAndGet(entries -> with(entries, field, before, latest));
    }

    /** Tells whether the field's original value is known already. */
    static boolean knows(Object target, WatchedField field) {
        return Arrays.stream(written(target)).anyMatch(entry -> entry.field.isSameField(field));
    }

    /** Drops the entry of a field that has its original value again. */
    static void forget(Object target, WatchedField field) {
        if (States.find(target, KEY, HASH) instanceof ChangeLog log) {
            log.written.updateAndGet(entries -> Arrays.stream(entries)
                    .filter(entry -> !entry.field.isSameField(field))
                    .toArray(Entry[]::new));
        }
    }

    /** The changed fields, in order of first change. */
    static List<Entry> changes(Object target) {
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

    static void clear(Object target) {
        if (States.find(target, KEY, HASH) instanceof ChangeLog log) {
            log.written.set(NONE);
        }
    }

    private static Entry[] with(Entry[] entries, WatchedField field, @Nullable Object before, @Nullable Object after) {
        int at = 0;
        while (at < entries.length && !entries[at].field.isSameField(field)) {
            at++;
        }
        Entry[] updated = Arrays.copyOf(entries, Math.max(entries.length, at + 1));
        Entry known = at < entries.length ? entries[at] : null;
        if (known != null && known.isChange()) {
            updated[at] = new Entry(known.field, known.original, after);
        } else {
            // An entry for an equal value is not listed as a change. Keep its original only if the field has not been
            // replaced unseen since, by reflection or in a store.
            Object original = known != null && known.latest == before ? known.original : before;
            System.arraycopy(updated, at + 1, updated, at, updated.length - at - 1);
            updated[updated.length - 1] = new Entry(field, original, after);
        }
        return updated;
    }

    /** Not a record, whose equals and toString would reach the user's values. */
    static final class Entry {
        /** Pinned to the place that held the original. */
        final WatchedField field;

        /** A value, or {@link Readings#FAILED}. */
        final @Nullable Object original;

        final @Nullable Object latest;

        private Entry(WatchedField field, @Nullable Object original, @Nullable Object latest) {
            this.field = field;
            this.original = original;
            this.latest = latest;
        }

        boolean isChange() {
            return latest == PRESENT || Readings.differ(original, latest);
        }

        /**
         * The entry with the field's present value, where the logged one will not do: for a deep collection, and after
         * a freeze, which replaces a collection unseen while the one that was written can still be edited.
         */
        private Entry asItIsIn(Object target, boolean fixed) {
            return latest == PRESENT || (fixed && !field.isExternal() && original != latest)
                    ? new Entry(field, original, field.read(target))
                    : this;
        }
    }
}

package io.holdfast.reactive.internal;

import io.holdfast.internal.construction.Construction;
import java.lang.invoke.VarHandle;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one attempt at a result has read so far. Only the thread that makes the attempt uses it. */
final class Trail {
    private static final int MAX_TO_SCAN = 8;

    final Validity validity;

    @Nullable
    Source first;

    /** Whether the attempt found for itself that something it read was stale. No writer will report that to it. */
    boolean cameTooLate;

    private @Nullable Source last;
    private int length;
    private @Nullable Set<Object> index;
    private @Nullable IdentityHashMap<Input, Object> unfinished;

    Trail(Validity validity) {
        this.validity = validity;
    }

    /** Comes before the read itself. */
    void read(Input input) {
        if (join(input.readers, input)) {
            long stamp = input.settledStamp();
            input.seen = true;
            append(new Source(input, stamp, input.touches));
        }
    }

    /** Reads an input if it has not changed since it had this stamp, and tells whether that is so. */
    boolean readAgain(Input input, long stamp) {
        if (!input.isUnchangedSince(stamp) && input.settledStamp() != stamp) {
            return false;
        }
        read(input);
        return input.isUnchangedSince(stamp);
    }

    void read(Result result) {
        if (result.validity.isStale() || join(result.validity, result)) {
            append(new Source(result, 0, 0));
            if (result.validity.isStale()) {
                outdate();
            }
        }
    }

    /**
     * Notes a read of an object under construction. If the computation itself constructs the object, the later writes of
     * the constructor are part of it, and must not outdate it.
     */
    void readUnfinished(Input input, Object owner) {
        if (unfinished == null) {
            unfinished = new IdentityHashMap<>();
        }
        unfinished.put(input, owner);
    }

    /** Notes that something that was read has changed already. */
    void outdate() {
        cameTooLate = true;
        validity.markStale();
    }

    /** Ends the attempt, and tells whether all that it has read is still as it was. */
    boolean close() {
        if (unfinished != null) {
            for (Map.Entry<Input, Object> read : unfinished.entrySet()) {
                if (Construction.isUnderWay(read.getValue())) {
                    read(read.getKey());
                }
            }
            unfinished = null;
        }
        // The body's plain reads of the fields must not be reordered after the test for staleness.
        VarHandle.acquireFence();
        return !validity.isStale();
    }

    /** Joins the readers of a source, unless this attempt has done so before. */
    private boolean join(Readers readers, Object source) {
        Validity latest = readers.latest();
        // An empty list proves that this attempt has not joined, unless it is stale and so may have been dropped.
        if (latest == validity || ((latest != null || validity.isStale()) && contains(source))) {
            return false;
        }
        readers.add(validity);
        return true;
    }

    private void append(Source source) {
        if (last == null) {
            first = source;
        } else {
            last.next = source;
        }
        last = source;
        length++;
        if (index != null) {
            index.add(source.read);
        }
    }

    private boolean contains(Object read) {
        if (length <= MAX_TO_SCAN) {
            Source source = first;
            while (source != null && source.read != read) {
                source = source.next;
            }
            return source != null;
        }
        if (index == null) {
            index = Collections.newSetFromMap(new IdentityHashMap<>());
            for (Source source = first; source != null; source = source.next) {
                index.add(source.read);
            }
        }
        return index.contains(read);
    }
}

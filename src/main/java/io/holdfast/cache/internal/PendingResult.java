package io.holdfast.cache.internal;

import io.holdfast.internal.known.KeptResult;
import io.holdfast.internal.known.KnownPoint;
import io.holdfast.internal.known.Replaced;
import io.holdfast.internal.state.States;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stands in a lazy method's field until there is a result that lasts. It holds the {@link Memo} that lets one caller
 * compute while the others wait, and that keeps a future until it has succeeded.
 */
final class PendingResult extends KeptResult {
    final Memo memo;

    private final Object object;

    private PendingResult(Object object, KnownPoint method) {
        super(null, null);
        this.object = object;
        this.memo = new Memo(method, CachedMethod.FOREVER, this);
    }

    /**
     * The memo of a method that has a field. If the field has a result by now, this gives a throwaway memo that holds
     * it.
     */
    static Memo memoOf(Object object, KnownPoint method) {
        while (true) {
            KeptResult held = in(object, method);
            if (held != null && held.owner == object) {
                return Memo.holding(method, held.value);
            }
            Memo memo = open(object, method, held);
            if (memo != null) {
                return memo;
            }
        }
    }

    /** The masked result that has not moved into the method's field yet, or null. */
    static @Nullable Object kept(Object object, KnownPoint method) {
        return in(object, method) instanceof PendingResult pending && pending.object == object
                ? pending.memo.kept()
                : null;
    }

    /** Drops the method's result, and gives a memo that keeps nothing until it is resumed. */
    static Memo suspend(Object object, KnownPoint method) {
        while (true) {
            Memo memo = open(object, method, in(object, method));
            if (memo != null && memo.suspend()) {
                return memo;
            }
        }
    }

    /** Gives null if the field no longer holds what was read from it. */
    private static @Nullable Memo open(Object object, KnownPoint method, @Nullable KeptResult held) {
        if (held instanceof PendingResult pending && pending.object == object) {
            return pending.memo;
        }
        if (held != null && !held.belongsTo(object)) {
            // This is a copy, and lets go of all that keeps its original alive.
            States.dropCopied(object);
            return null;
        }
        PendingResult fresh = new PendingResult(object, method);
        return swap(object, method, held, fresh) ? fresh.memo : null;
    }

    /** Leaves the result in the field, in place of this. The caller holds the memo's monitor. */
    void complete(KnownPoint method, @Nullable Object result) {
        swap(object, method, this, new Done(object, result));
    }

    @Override
    public boolean belongsTo(Object other) {
        return object == other;
    }

    @Override
    protected boolean forget(KnownPoint method, Replaced replaced) {
        return memo.tryForget(replaced);
    }

    private static final class Done extends KeptResult {
        Done(Object owner, @Nullable Object value) {
            super(owner, value);
        }

        @Override
        public boolean belongsTo(Object object) {
            return owner == object;
        }

        @Override
        protected boolean forget(KnownPoint method, Replaced replaced) {
            return value == null
                    || !replaced.isShownBy(value)
                    || swap(Objects.requireNonNull(owner), method, this, null);
        }
    }
}

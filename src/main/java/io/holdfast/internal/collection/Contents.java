package io.holdfast.internal.collection;

import io.holdfast.internal.callback.Aftermath;
import io.holdfast.internal.callback.FeatureCallbacks.Dependents;
import io.holdfast.internal.callback.FeatureCallbacks.EditReporter;
import io.holdfast.internal.reflect.Throwables;
import java.util.ConcurrentModificationException;
import java.util.Hashtable;
import java.util.List;
import java.util.Vector;
import java.util.concurrent.ConcurrentMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One plain collection in one object's field. All its views send their reads and edits through here.
 *
 * <p>Once the field holds another collection, the old views go on working, but their edits are not reported. The
 * exception is a view that has been {@linkplain #lendTo lent} to another field, whose dependents are still told.
 */
final class Contents {
    final CollectionField field;
    final Object owner;
    final Object backing;

    /** What a woven read of the field gets. */
    final Object view;

    private final @Nullable Dependents dependents;
    private final @Nullable EditReporter reporter;
    private final boolean persistent;
    private final boolean locksItself;

    private volatile boolean released;
    private volatile boolean lent;
    private int edits;
    private @Nullable Boolean predictable;

    Contents(CollectionField field, Object owner, Object backing, @Nullable Restriction restriction) {
        this.field = field;
        this.owner = owner;
        this.backing = backing;
        this.dependents = field.dependents;
        this.reporter = field.reporter;
        this.persistent = HibernateObjects.isPersistentCollection(backing);
        this.locksItself =
                backing instanceof Vector || backing instanceof Hashtable || Containers.isSynchronized(backing);
        this.view = Containers.isReadOnly(backing) || Views.isView(backing) ? backing : View.ofWhole(this, restriction);
    }

    /** Comes before each read. */
    void read() {
        if (dependents != null) {
            dependents.read(owner);
        }
    }

    /** Tells whether {@link #read} is all that a read needs: no {@link #monitor}, and no {@link #afterRead}. */
    boolean readsNeedOnlyANote() {
        return !locksItself && !persistent;
    }

    /** A read may have made Hibernate load the elements. */
    void afterRead() {
        if (persistent && reporter != null) {
            reporter.loaded(owner);
        }
    }

    /**
     * The monitor that each call must hold, or null. To iterate over a synchronized collection, the user's code
     * synchronizes on it. That code has only the view, so the calls must lock the view too.
     */
    @Nullable
    Object monitor() {
        return locksItself ? view : null;
    }

    boolean isConcurrent() {
        return backing instanceof ConcurrentMap;
    }

    /** See {@link Predictability}. Finding out can take a copy, so it is done once. */
    boolean isPredictable() {
        if (predictable == null) {
            predictable = Predictability.isPredictable(backing);
        }
        return predictable;
    }

    int editsSoFar() {
        return edits;
    }

    /** Notes that a freeze has replaced this collection for the field's readers, even if the field still holds it. */
    void release() {
        released = true;
    }

    /**
     * Tells whether another field may keep a live view of this collection, such as its {@code keySet()}, in place of a copy.
     * It may if reading that view makes a computation depend on this field.
     */
    boolean lendTo(Object borrower, CollectionField borrowing) {
        if (dependents == null || (borrower == owner && borrowing == field)) {
            return false;
        }
        lent = true;
        return true;
    }

    /** Makes an edit, and tells the features. */
    @Nullable
    Object edit(Effect effect, Supplier<@Nullable Object> action) {
        edits++;
        boolean inTheField = isInTheField();
        if (!inTheField && !lent) {
            return action.get();
        }
        Object result;
        try {
            result = reporter == null || !inTheField ? apply(effect, action) : report(reporter, effect, action);
        } catch (Throwable failure) {
            Aftermath.run(failure);
            throw Throwables.rethrow(failure);
        }
        Aftermath.run(null);
        return result;
    }

    private @Nullable Object report(EditReporter to, Effect effect, Supplier<@Nullable Object> action) {
        List<@Nullable Object> offered = effect.offered();
        to.adopt(owner, offered);
        boolean appends = effect.appendsTo(backing) && isPredictable();
        return to.report(owner, appends ? offered : null, () -> {
            Object result = null;
            try {
                result = apply(effect, action);
                return result;
            } finally {
                to.adopt(owner, offered);
                to.adopt(owner, produced(effect, result));
                afterRead();
            }
        });
    }

    private static Iterable<@Nullable Object> produced(Effect effect, @Nullable Object result) {
        try {
            return effect.produced(result);
        } catch (ConcurrentModificationException outdatedPart) {
            // The edit has failed for the same reason.
            return List.of();
        }
    }

    private @Nullable Object apply(Effect effect, Supplier<@Nullable Object> action) {
        if (dependents == null) {
            return action.get();
        }
        boolean compare = dependents.beginEdit(owner, effect.mayBlock());
        boolean changed = true;
        try {
            BooleanSupplier difference = compare ? observe(effect) : null;
            try {
                return action.get();
            } finally {
                changed = difference == null || differs(difference);
            }
        } finally {
            dependents.endEdit(owner, changed);
        }
    }

    /**
     * As {@link Effect#observe}, but gives null if the collection refuses an argument, such as an index out of range.
     * The edit itself then throws the right exception.
     */
    private @Nullable BooleanSupplier observe(Effect effect) {
        try {
            return effect.observe(this);
        } catch (RuntimeException refused) {
            return null;
        }
    }

    private static boolean differs(BooleanSupplier difference) {
        try {
            return difference.getAsBoolean();
        } catch (RuntimeException cannotTell) {
            return true;
        }
    }

    /**
     * Tells whether this is still the field's collection. It also is when Hibernate has stored the entity, and has put
     * its own collection in the field as a wrapper around this one.
     */
    private boolean isInTheField() {
        Object held = field.held(owner);
        return !released && (held == backing || (!persistent && HibernateObjects.isPersistentCollection(held)));
    }
}

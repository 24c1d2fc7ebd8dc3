package io.holdfast.internal.collection;

import io.holdfast.internal.known.Replaced;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.State;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** What one object keeps for one watched field. Its value is the {@link Contents}, so each read gets the same view. */
final class FieldCell extends Cell {
    private final CollectionField field;

    /** The contents that the field is about to get, or has got and not shown yet. */
    private @Nullable Contents expected;

    /** How often the field has been assigned, up to two. */
    private int assignments;

    /** The collection that this object shared with its original, if it is a clone or a spy. */
    private @Nullable WeakReference<Object> shared;

    FieldCell(CollectionField field) {
        super(field, field.hash);
        this.field = field;
    }

    /** Notes that a fresh copy is about to be assigned. */
    synchronized void expectCopy(Object owner, Object copy, @Nullable Restriction restriction) {
        assignments = Math.min(2, assignments + 1);
        if (restriction != null) {
            expect(new Contents(field, owner, copy, restriction));
        }
    }

    /** Notes what is about to be assigned: a restricted copy, or an earlier collection whose view the user may have. */
    synchronized void expect(Contents contents) {
        // The write may yet be refused, so the present contents must not be lost.
        assigned(contents.owner);
        expected = contents;
    }

    /** Lets go of the contents that the field does not have any more. */
    synchronized void assigned(Object owner) {
        Object held = field.held(owner);
        if (expected != null && expected.backing == held) {
            value = expected;
            expected = null;
        } else if (value instanceof Contents last && last.backing != held) {
            value = null;
            assignments = 2;
        }
    }

    /** Tells whether a read has got this collection just before the object was given one of its own. */
    boolean wasShared(Object held) {
        return shared != null && shared.refersTo(held);
    }

    synchronized Contents contentsFor(Object owner, Object held) {
        if (value instanceof Contents known && known.backing == held) {
            return known;
        }
        Contents contents =
                expected != null && expected.backing == held ? expected : new Contents(field, owner, held, null);
        // The old value may be read in the middle of an assignment.
        expected = expected == contents ? null : expected;
        value = contents;
        return contents;
    }

    @Override
    protected void forget(Replaced replaced) {
        if (value instanceof Contents contents && replaced.substituteFor(contents.backing) != null) {
            contents.release();
        }
    }

    /**
     * Gives the copy a collection of its own. It may also hold one that the original has let go of since, but a
     * collection that the original has never held was put there by reflection, and stays.
     */
    @Override
    protected void copiedTo(Object original, Object copy, State ofCopy) {
        Object held = field.held(copy);
        if (held == null || Containers.isReadOnly(held) || !(held == field.held(original) || mayHaveHeld(held))) {
            return;
        }
        FieldCell cell = ofCopy.add(new FieldCell(field));
        cell.shared = new WeakReference<>(held);
        cell.expectCopy(copy, field.replaceWithCopy(copy, held), restrictionOf(held));
    }

    private synchronized boolean mayHaveHeld(Object collection) {
        boolean replaced = assignments > 1 || (value instanceof Contents last && last.backing == collection);
        return replaced && !HibernateObjects.isPersistentCollection(collection);
    }

    private synchronized @Nullable Restriction restrictionOf(Object backing) {
        Contents known = expected != null && expected.backing == backing ? expected : (Contents) value;
        return known != null && known.backing == backing && known.view instanceof View view ? view.restriction : null;
    }
}

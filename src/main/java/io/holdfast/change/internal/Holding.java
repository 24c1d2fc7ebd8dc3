package io.holdfast.change.internal;

import io.holdfast.internal.collection.HibernateObjects;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.States;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * One deep field of one object, which tells its children who their parent is.
 *
 * <p>A framework may fill the field by reflection, so each read checks whether its value is the one that was adopted.
 */
final class Holding extends Cell {
    /** What the children refer to. It is weak, so that a child that outlives its parent does not keep that alive. */
    private final WeakReference<Object> parent;

    private Holding(Object owner, DeepField field) {
        super(field, field.hash);
        this.parent = new WeakReference<>(owner);
    }

    /** Adopts the children in a value that the field has or is about to get, unless that has been done. */
    static void adopt(@Nullable Object owner, DeepField field, @Nullable Object value) {
        if (owner != null && value != null && of(owner, field).value != value) {
            Queue<Object> below = new ArrayDeque<>();
            of(owner, field).adoptValue(field, value, below);
            adoptBelow(below);
        }
    }

    /** Adopts those of the values that are children. */
    static void adoptEach(Object owner, DeepField field, Iterable<@Nullable Object> values) {
        Queue<Object> below = new ArrayDeque<>();
        if (!of(owner, field).link(values, below)) {
            of(owner, field).value = null;
        }
        adoptBelow(below);
    }

    /** Adopts all that is below an object, for a listener. It loads what is lazy, because nothing tells when that is loaded. */
    static void adoptAll(Object root) {
        Family family = new Family(root, true);
        for (Member member = family.next(); member != null; member = family.next()) {
            family.addChildren(member);
        }
        for (Member member : family.members()) {
            for (DeepField field : DeepField.of(member.object.getClass())) {
                adopt(member.object, field, field.held(member.object));
            }
        }
    }

    @Override
    protected void retire(@Nullable Object successor) {
        parent.clear();
    }

    private static Holding of(Object owner, DeepField field) {
        Cell known = States.find(owner, field, field.hash);
        return known != null ? (Holding) known : States.add(owner, new Holding(owner, field));
    }

    private static void adoptBelow(Queue<Object> below) {
        for (Object child = below.poll(); child != null; child = below.poll()) {
            for (DeepField field : DeepField.of(child.getClass())) {
                Object held = field.held(child);
                if (held != null && of(child, field).value != held) {
                    of(child, field).adoptValue(field, held, below);
                }
            }
        }
    }

    private void adoptValue(DeepField field, Object held, Queue<Object> below) {
        if (!HibernateObjects.isUnloaded(held) && link(Arrays.asList(field.itemsIn(held, false)), below)) {
            value = held;
        }
    }

    /**
     * Makes the owner a parent of the children among the values. Gives false if one is a lazy entity, which has to wait
     * until it is loaded.
     */
    private boolean link(Iterable<@Nullable Object> values, Queue<Object> below) {
        boolean complete = true;
        for (Object item : values) {
            Object child = DeepField.childIn(item, false);
            if (child == null) {
                complete &= item == null || !HibernateObjects.isUnloaded(item);
            } else if (Parents.add(child, parent)) {
                below.add(child);
            }
        }
        return complete;
    }
}

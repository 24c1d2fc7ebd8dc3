package io.holdfast.change.internal;

import io.holdfast.change.internal.Member.Step;
import io.holdfast.internal.collection.HibernateObjects;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.States;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One deep field of one object. It adopts the children, and links them to itself while the owner is heard.
 *
 * <p>A framework may fill the field by reflection, so each read checks whether its value is the one that was adopted.
 *
 * <p>A child's writer drops a link that it finds useless, without the owner's lock. So whoever puts a child into the field
 * adopts it both before and after, and a link is dropped only if nothing was adopted since the writer looked.
 */
final class Holding extends Cell {
    final Object owner;
    final DeepField field;

    /** What the children refer to. It is weak, so that a child that outlives its parent does not keep that alive. */
    private final WeakReference<Holding> link = new WeakReference<>(this);

    /** Whether all that is below is linked, so that a new parent or listener need not look further. */
    private volatile boolean linked;

    /** Counts adoptions and edits. It changes under the monitor. */
    private volatile int version;

    // These two are made for events, and last until an edit that does more than add. The monitor guards them.
    private @Nullable Places places;
    private @Nullable CollectionState contents;

    private Holding(Object owner, DeepField field) {
        super(field, field.hash);
        this.owner = owner;
        this.field = field;
    }

    static Holding of(Object owner, DeepField field) {
        Cell known = States.find(owner, field, field.hash);
        return known != null ? (Holding) known : States.add(owner, new Holding(owner, field));
    }

    /** Adopts the children in a value that the field has, unless that has been done. */
    static void adopt(@Nullable Object owner, DeepField field, @Nullable Object value) {
        if (owner != null && value != null && of(owner, field).value != value) {
            of(owner, field).adoptValue(value);
        }
    }

    /** Loads what is lazy below an object that is to get a listener, because nothing tells when that is loaded. */
    static List<Member> load(Object root) {
        Family family = new Family(root, true);
        for (Member member = family.next(); member != null; member = family.next()) {
            family.addChildren(member);
        }
        return family.members();
    }

    /** Links the family of an object that has got a listener. Each member comes after a parent, and so is heard by its turn. */
    static void linkAll(List<Member> family) {
        Queue<Object> below = new ArrayDeque<>();
        for (Member member : family) {
            for (DeepField field : DeepField.of(member.object.getClass())) {
                of(member.object, field).adoptHeld(below);
            }
        }
        adoptBelow(below);
    }

    /** Adopts the children in a value that the field has or is about to get. */
    void adoptValue(@Nullable Object held) {
        Queue<Object> below = new ArrayDeque<>();
        adoptValue(held, below);
        adoptBelow(below);
    }

    /** Adopts those of the values that are children. */
    void adoptEach(Iterable<@Nullable Object> values) {
        Queue<Object> below = new ArrayDeque<>();
        if (!adoptEach(values, below)) {
            value = null;
        }
        adoptBelow(below);
    }

    /**
     * Notes that the field may hold something else now.
     *
     * @param appended all that the edit may have added to a collection that {@link CollectionState#canGrow}, or null
     */
    synchronized void edited(@Nullable List<@Nullable Object> appended) {
        version++;
        contents = contents == null || appended == null ? null : contents.grownBy(appended);
        if (places != null && appended != null && places.grow(field, appended)) {
            places.version = version;
        } else {
            places = null;
        }
    }

    /** A snapshot of a collection that {@link CollectionState#canGrow}. After a call that only adds, it copies nothing. */
    synchronized CollectionState contents() {
        Object held = Objects.requireNonNull(field.held(owner));
        if (contents == null || !contents.mayStillShow(held)) {
            contents = CollectionState.of(held);
        }
        return contents;
    }

    /** What to pass to {@link #unlink}. It must be read before the grounds for that. */
    int version() {
        return version;
    }

    /** As {@link #version}, where a child that is still here may be unlinked. The next listener above will look here again. */
    synchronized int doubt() {
        linked = false;
        return version;
    }

    synchronized void unlink(Object child, int seenVersion) {
        if (version == seenVersion) {
            Parents.unlink(child, link);
        }
    }

    /** Has the places found anew if additions to a map have put them out of order. Tells whether they had. */
    synchronized boolean reorderPlaces() {
        boolean outOfOrder = places != null && places.outOfOrder;
        if (outOfOrder) {
            places = null;
        }
        return outOfOrder;
    }

    /** The first place of a child in the field, or null if it is not there. */
    @Nullable
    Step placeOf(Object child) {
        int seenVersion = version;
        Object held = field.held(owner);
        if (!field.isCollection) {
            return DeepField.childIn(held, false) == child ? new Step(null, field, 0, null, child.getClass()) : null;
        }
        synchronized (this) {
            if (places != null && places.held == held) {
                Step known = places.steps.get(child);
                // A child may have come since the last edit ended, and a framework may edit a list without its view.
                if (known == null ? places.version == version : places.isAt(known, child)) {
                    return known;
                }
            }
        }
        Places found = new Places(field, held, seenVersion);
        Step place = found.steps.get(child);
        synchronized (this) {
            if (version == seenVersion) {
                places = found;
            }
        }
        return place;
    }

    @Override
    protected void retire(@Nullable Object successor) {
        link.clear();
    }

    private static void adoptBelow(Queue<Object> below) {
        if (below.isEmpty()) {
            return;
        }
        Set<Holding> seen = new HashSet<>();
        for (Object child = below.poll(); child != null; child = below.poll()) {
            for (DeepField field : DeepField.of(child.getClass())) {
                Object held = field.held(child);
                boolean due = Parents.isHeard(child) && !of(child, field).linked;
                if ((due || (held != null && of(child, field).value != held)) && seen.add(of(child, field))) {
                    of(child, field).adoptHeld(below);
                }
            }
        }
    }

    private void adoptHeld(Queue<Object> below) {
        synchronized (this) {
            linked = renew();
        }
        adoptValue(field.held(owner), below);
    }

    private void adoptValue(@Nullable Object held, Queue<Object> below) {
        edited(null);
        boolean complete = (held == null || !HibernateObjects.isUnloaded(held))
                && adoptEach(Arrays.asList(field.itemsIn(held, false)), below);
        value = complete ? held : null;
    }

    /** Gives false if one of the values is a lazy entity, which has to wait until it is loaded. */
    private boolean adoptEach(Iterable<@Nullable Object> values, Queue<Object> below) {
        boolean complete = true;
        for (Object item : values) {
            Object child = DeepField.childIn(item, false);
            if (child == null) {
                complete &= item == null || !HibernateObjects.isUnloaded(item);
            } else {
                Parents.adopt(child, renew() ? link : null);
                if (!DeepField.of(child.getClass()).isEmpty()) {
                    below.add(child);
                }
            }
        }
        return complete;
    }

    /** Comes before an adoption. Tells whether the child is to be linked. */
    private synchronized boolean renew() {
        version++;
        boolean heard = Parents.isHeard(owner);
        if (!heard) {
            linked = false;
        }
        return heard;
    }

    /** The first place of each child in one value of the field. */
    private static final class Places {
        final @Nullable Object held;
        final IdentityHashMap<Object, Step> steps;
        int version;

        /** Whether a map's new value is numbered last, wherever its key has gone. */
        boolean outOfOrder;

        private int count;
        private boolean hasChildKeys;

        Places(DeepField field, @Nullable Object held, int version) {
            @Nullable Object[] items = field.itemsIn(held, false);
            this.held = held;
            this.steps = new IdentityHashMap<>(items.length);
            this.version = version;
            add(field, items);
        }

        boolean isAt(Step step, Object child) {
            try {
                return !(held instanceof ArrayList<?> list)
                        || DeepField.childIn(list.get(step.position), false) == child;
            } catch (IndexOutOfBoundsException shortened) {
                return false;
            }
        }

        /**
         * Gives false if the places have to be found anew. A new element of a set or key of a map may come anywhere, which
         * moves the others. That does not matter to a map's value, whose path has the key.
         */
        boolean grow(DeepField field, List<@Nullable Object> appended) {
            outOfOrder = field.isMap && !(held instanceof LinkedHashMap);
            return CollectionState.canGrow(held)
                    && !(held instanceof Set)
                    && CollectionState.countItems(held) == count + appended.size()
                    && (add(field, appended.toArray()) || !field.isMap)
                    && !hasChildKeys;
        }

        /** Gives false if one of the children was there already. */
        private boolean add(DeepField field, @Nullable Object[] items) {
            boolean allNew = true;
            for (int i = 0; i < items.length; i++, count++) {
                Object child = DeepField.childIn(items[i], false);
                if (child != null) {
                    Step step = new Step(null, field, count, Step.keyAt(i, items, field, held), child.getClass());
                    allNew &= steps.putIfAbsent(child, step) == null;
                    hasChildKeys |= field.isMap && !step.isMapValue();
                }
            }
            return allNew;
        }
    }
}

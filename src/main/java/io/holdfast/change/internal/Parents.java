package io.holdfast.change.internal;

import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.State;
import io.holdfast.internal.state.States;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The links of a child to the deep fields through which a listener may hear of it. Removing the child or the listener
 * costs nothing: the child's next write finds the link useless, and drops it.
 */
final class Parents extends Cell {
    private static final Object KEY = new Object();
    private static final int HASH = 2;
    private static final int IS_CHILD = State.newFlag();

    /** Null while there is no link. The monitor guards the contents. */
    private volatile @Nullable Set<WeakReference<Holding>> links;

    private int pruned;

    private Parents() {
        super(KEY, HASH);
    }

    /** Tells whether an object is or was a child. */
    static boolean existFor(Object object) {
        return States.has(object, IS_CHILD);
    }

    static boolean areLinked(Object child) {
        return existFor(child) && States.find(child, KEY, HASH) instanceof Parents known && known.links != null;
    }

    /** Tells whether the object or anything above it may have a listener. */
    static boolean isHeard(Object object) {
        return Listeners.activeOn(object) != null || areLinked(object);
    }

    /** Notes that an object is a child, and gives it the link if there is one. */
    static void adopt(Object child, @Nullable WeakReference<Holding> link) {
        Parents parents = States.find(child, KEY, HASH) instanceof Parents known ? known : null;
        if (parents == null || !existFor(child)) {
            parents = States.add(child, new Parents());
            States.of(child).raise(IS_CHILD);
        }
        if (link != null) {
            parents.add(link);
        }
    }

    static void unlink(Object child, WeakReference<Holding> link) {
        if (States.find(child, KEY, HASH) instanceof Parents known) {
            known.remove(link);
        }
    }

    /** The fields that the child is linked to, the earliest first. */
    static List<Holding> of(Object child) {
        return States.find(child, KEY, HASH) instanceof Parents known && known.links != null
                ? known.holdings()
                : List.of();
    }

    @Override
    protected void retire(@Nullable Object successor) {
        if (successor != null) {
            adopt(successor, null);
            for (Holding holding : holdings()) {
                holding.edited(null);
                holding.adoptEach(Collections.singleton(successor));
            }
        }
    }

    private synchronized List<Holding> holdings() {
        Set<WeakReference<Holding>> all = links;
        if (all == null) {
            return List.of();
        }
        List<Holding> alive = new ArrayList<>(all.size());
        for (Iterator<WeakReference<Holding>> each = all.iterator(); each.hasNext(); ) {
            Holding holding = each.next().get();
            if (holding == null) {
                each.remove();
            } else {
                alive.add(holding);
            }
        }
        if (alive.isEmpty()) {
            links = null;
        }
        return alive;
    }

    private synchronized void add(WeakReference<Holding> link) {
        Set<WeakReference<Holding>> all = links;
        if (all == null) {
            all = new LinkedHashSet<>(2);
        } else if (all.size() > 2 * pruned) {
            all.removeIf(known -> known.refersTo(null));
            pruned = all.size();
        }
        all.add(link);
        links = all;
    }

    private synchronized void remove(WeakReference<Holding> link) {
        Set<WeakReference<Holding>> all = links;
        if (all != null && all.remove(link) && all.isEmpty()) {
            links = null;
            pruned = 0;
        }
    }
}

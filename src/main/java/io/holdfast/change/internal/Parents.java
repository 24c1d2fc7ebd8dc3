package io.holdfast.change.internal;

import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.State;
import io.holdfast.internal.state.States;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The objects that hold a child in a deep field, or once did. Whether one still does is found out only when it has an event
 * to fire, so that removing an element costs nothing.
 */
final class Parents extends Cell {
    private static final Object KEY = new Object();
    private static final int HASH = 2;
    private static final int IS_CHILD = State.newFlag();

    private final WeakReference<Object> first;

    /** Null for the usual child, which has one parent. */
    private @Nullable Set<WeakReference<Object>> others;

    private int pruned;

    private Parents(WeakReference<Object> first) {
        super(KEY, HASH);
        this.first = first;
    }

    static boolean existFor(Object object) {
        return States.has(object, IS_CHILD);
    }

    /** Tells whether the parent is new to the child. */
    static boolean add(Object child, WeakReference<Object> parent) {
        if (States.find(child, KEY, HASH) instanceof Parents known) {
            return known.addOther(parent);
        }
        Parents created = new Parents(parent);
        Parents parents = States.add(child, created);
        States.of(child).raise(IS_CHILD);
        return parents == created || parents.addOther(parent);
    }

    static List<Object> of(Object child) {
        List<Object> alive = new ArrayList<>(1);
        if (States.find(child, KEY, HASH) instanceof Parents known) {
            for (WeakReference<Object> reference : known.references()) {
                Object parent = reference.get();
                if (parent != null) {
                    alive.add(parent);
                }
            }
        }
        return alive;
    }

    @Override
    protected void retire(@Nullable Object successor) {
        if (successor != null) {
            references().forEach(parent -> add(successor, parent));
        }
    }

    private synchronized List<WeakReference<Object>> references() {
        if (others == null) {
            return List.of(first);
        }
        List<WeakReference<Object>> all = new ArrayList<>(List.of(first));
        all.addAll(others);
        return all;
    }

    private synchronized boolean addOther(WeakReference<Object> parent) {
        if (parent == first) {
            return false;
        }
        if (others == null) {
            others = new LinkedHashSet<>();
        }
        if (others.size() > 2 * pruned) {
            others.removeIf(reference -> reference.refersTo(null));
            pruned = others.size();
        }
        return others.add(parent);
    }
}

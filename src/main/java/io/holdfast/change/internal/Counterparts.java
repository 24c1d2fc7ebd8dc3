package io.holdfast.change.internal;

import io.holdfast.ViolationException;
import io.holdfast.change.internal.Member.Step;
import io.holdfast.internal.model.Names;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds, for a child of the object whose changes are applied, the child in the same place below the other object. */
final class Counterparts {
    private final Object root;
    private final BulkAssignment bulk;
    private final IdentityHashMap<Step, Object> found = new IdentityHashMap<>();
    private final Search search = new Search();

    Counterparts(Object root, BulkAssignment bulk) {
        this.root = root;
        this.bulk = bulk;
    }

    /**
     * Finds a member's counterpart, and has the assignment {@linkplain BulkAssignment#hold hold} it and each object on
     * the way to it.
     */
    Object of(Member member) {
        Deque<Step> way = new ArrayDeque<>();
        Step at = member.step;
        for (; at != null && !found.containsKey(at); at = at.previous) {
            way.push(at);
        }
        Object counterpart = found.getOrDefault(at, root);
        for (Step next : way) {
            counterpart = childOf(counterpart, next);
            Tracking.requireFields(next.childType, counterpart);
            bulk.hold(counterpart);
            found.put(next, counterpart);
        }
        return counterpart;
    }

    private Object childOf(Object parent, Step step) {
        Object child = search.childOf(parent, step);
        if (child == null) {
            throw new ViolationException(Names.of(root.getClass()) + "." + step.path() + " has changes, but the object"
                    + " that applyChangesTo was given has no child there. Give it an object with the same children.");
        }
        return child;
    }

    /** Finds children by their places, in collections that do not change meanwhile. */
    static final class Search {
        private final IdentityHashMap<Object, @Nullable Object[]> items = new IdentityHashMap<>(2);
        private final IdentityHashMap<Object, Map<@Nullable Object, @Nullable Object>> keys = new IdentityHashMap<>(2);

        @Nullable
        Object childOf(Object parent, Step step) {
            Object held = step.field.held(parent);
            // A child that is its own key is usually sought in the very parent that listed it.
            Object own = step.isMapValue() ? null : DeepField.childIn(step.key, false);
            Step place = own == null ? null : Holding.of(parent, step.field).placeOf(own);
            if (place != null && place.key == step.key) {
                return own;
            }
            return DeepField.childIn(held == null || !step.field.isCollection ? held : itemAt(step, held), true);
        }

        private @Nullable Object itemAt(Step step, Object held) {
            if (step.isMapValue()) {
                return ((Map<?, ?>) held).get(step.key);
            }
            if (held instanceof List<?> list && held instanceof RandomAccess) {
                return step.position < list.size() ? list.get(step.position) : null;
            }
            @Nullable Object[] all = items.computeIfAbsent(held, value -> step.field.itemsIn(value, true));
            if (step.key == null || !(held instanceof Set || held instanceof Map)) {
                return step.position < all.length ? all[step.position] : null;
            }
            // A position in a set says nothing.
            int width = held instanceof Map ? 2 : 1;
            Object equal = keys.computeIfAbsent(held, any -> index(all, width)).get(step.key);
            // The elements of a sorted set need not have a hashCode that agrees with their equals.
            for (int i = 0; equal == null && i < all.length; i += width) {
                equal = Objects.equals(step.key, all[i]) ? all[i] : null;
            }
            return equal;
        }

        private static Map<@Nullable Object, @Nullable Object> index(@Nullable Object[] all, int width) {
            Map<@Nullable Object, @Nullable Object> index = new HashMap<>();
            for (int i = 0; i < all.length; i += width) {
                index.putIfAbsent(all[i], all[i]);
            }
            return index;
        }
    }
}

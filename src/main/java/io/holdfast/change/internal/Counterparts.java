package io.holdfast.change.internal;

import io.holdfast.ViolationException;
import io.holdfast.internal.model.Names;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds, for a child of the object whose changes are applied, the child in the same place below the other object. */
final class Counterparts {
    private final Object root;
    private final BulkAssignment bulk;
    private final IdentityHashMap<Member, Object> found = new IdentityHashMap<>();
    private final IdentityHashMap<Object, @Nullable Object[]> elements = new IdentityHashMap<>();

    Counterparts(Object root, BulkAssignment bulk) {
        this.root = root;
        this.bulk = bulk;
    }

    /**
     * Finds a member's counterpart, and has the assignment {@linkplain BulkAssignment#hold hold} it and each object on
     * the way to it.
     */
    Object of(Member member) {
        Deque<Member> way = new ArrayDeque<>();
        Member at = member;
        for (; at.step != null && !found.containsKey(at); at = at.step.parent) {
            way.push(at);
        }
        Object counterpart = found.getOrDefault(at, root);
        for (Member next : way) {
            counterpart = childOf(counterpart, next);
            Tracking.requireFields(next.object, counterpart);
            bulk.hold(counterpart);
            found.put(next, counterpart);
        }
        return counterpart;
    }

    private Object childOf(Object parent, Member member) {
        Object child = member.step == null
                ? null
                : DeepField.childIn(itemAt(member.step, member.step.field.held(parent)), true);
        if (child == null) {
            throw new ViolationException(
                    Names.of(root.getClass()) + "." + member.path() + " has changes, but the object"
                            + " that applyChangesTo was given has no child there. Give it an object with the same children.");
        }
        return child;
    }

    private @Nullable Object itemAt(Member.Step step, @Nullable Object held) {
        if (held == null || !step.field.isCollection) {
            return held;
        }
        if (step.isMapValue()) {
            return ((Map<?, ?>) held).get(step.key);
        }
        @Nullable Object[] items = elements.computeIfAbsent(held, value -> step.field.itemsIn(value, true));
        if (!(held instanceof Set || held instanceof Map)) {
            return step.position < items.length ? items[step.position] : null;
        }
        // A position in a set says nothing.
        for (int i = 0; i < items.length; i += held instanceof Map ? 2 : 1) {
            if (step.item.equals(items[i])) {
                return items[i];
            }
        }
        return null;
    }
}

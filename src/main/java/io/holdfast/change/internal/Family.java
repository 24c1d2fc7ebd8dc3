package io.holdfast.change.internal;

import io.holdfast.change.internal.Member.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A walk from an object through its deep fields, level by level and without recursion. Each object is a member once, under
 * its shortest path, so shared children and cycles end. The caller adds each member's children as it comes to that member.
 */
final class Family {
    private final List<Member> members = new ArrayList<>();
    private final boolean load;
    private @Nullable Set<Object> seen;
    private int visited;

    /** Unless it is to load them, the walk leaves out Hibernate's lazy collections and entities. */
    Family(Object root, boolean load) {
        this.load = load;
        members.add(new Member(root, null));
    }

    /** Gives null at the end. */
    @Nullable
    Member next() {
        return visited < members.size() ? members.get(visited++) : null;
    }

    List<Member> members() {
        return members;
    }

    /** Adds the children that a member has now. */
    void addChildren(Member parent) {
        for (DeepField field : DeepField.of(parent.object.getClass())) {
            addChildren(parent, field, field.held(parent.object));
        }
    }

    /** Adds the children in a value or a reading of one field. */
    void addChildren(Member parent, DeepField field, @Nullable Object value) {
        @Nullable Object[] items = field.itemsIn(value, load);
        for (int i = 0; i < items.length; i++) {
            Object child = DeepField.childIn(items[i], load);
            if (child != null) {
                Object key = Step.keyAt(i, items, field, value);
                add(child, new Step(parent.step, field, i, key, child.getClass()));
            }
        }
    }

    /** Adds a child, unless it is a member already. */
    void add(Object child, Step step) {
        if (isNew(child)) {
            members.add(new Member(child, step));
        }
    }

    private boolean isNew(Object child) {
        if (seen == null) {
            seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
            seen.add(members.get(0).object);
        }
        return seen.add(child);
    }
}

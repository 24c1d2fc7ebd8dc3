package io.holdfast.change.internal;

import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.reflect.Throwables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The beans with listeners that hold some edited objects through {@code @Deep} fields, at any depth. Each fires those
 * objects' changes under a path, such as {@code lines[0].price}. It must be closed.
 */
final class Ancestors {
    /** The edited objects and all that may be above them. */
    private final Set<Object> lineage;

    private final Deque<Audience> audiences = new ArrayDeque<>();

    private Ancestors(Set<Object> lineage) {
        this.lineage = lineage;
    }

    /** Gives null if nobody above listens. */
    static @Nullable Ancestors of(Object edited) {
        return Parents.existFor(edited) ? of(List.of(edited)) : null;
    }

    static @Nullable Ancestors of(List<Object> edited) {
        Set<Object> above = Collections.newSetFromMap(new IdentityHashMap<>(4));
        List<Object> open = new ArrayList<>(edited);
        List<Listeners> listening = new ArrayList<>();
        for (int i = 0; i < open.size(); i++) {
            for (Object parent : Parents.of(open.get(i))) {
                if (above.add(parent)) {
                    open.add(parent);
                    Listeners listeners = Listeners.activeOn(parent);
                    if (listeners != null) {
                        listening.add(listeners);
                    }
                }
            }
        }
        if (listening.isEmpty()) {
            return null;
        }
        above.addAll(edited);
        Ancestors ancestors = new Ancestors(above);
        try {
            // The nearest is opened last, so that it fires first.
            for (int i = listening.size() - 1; i >= 0; i--) {
                ancestors.audiences.push(new Audience(listening.get(i)));
            }
        } catch (Throwable failure) {
            ancestors.close(failure);
            throw Throwables.rethrow(failure);
        }
        return ancestors;
    }

    /** Comes before the first write. */
    void prepare() {
        for (Audience audience : audiences) {
            if (!Construction.isUnderWay(audience.bean)) {
                audience.delivery.readDerived();
            }
        }
    }

    /** Comes after the last write. */
    void report(Object edited, WatchedField field, @Nullable Object before, @Nullable Object after) {
        for (Audience audience : audiences) {
            Member member = audience.bean == edited ? null : audience.find(edited, lineage);
            if (member != null) {
                audience.delivery.add(edited, field.field, member.pathTo(field), before, after);
            }
        }
    }

    void close(@Nullable Throwable thrown) {
        Throwables.runAll(
                audiences.stream()
                        .<Runnable>map(audience -> () -> audience.delivery.close(null))
                        .toList(),
                thrown);
    }

    private static final class Audience {
        final Object bean;
        final PendingEvents delivery;

        private @Nullable IdentityHashMap<Object, Member> members;

        Audience(Listeners listeners) {
            this.bean = listeners.bean;
            this.delivery = PendingEvents.open(listeners);
        }

        /** Gives null for an object that is no longer below the bean. */
        @Nullable
        Member find(Object edited, Set<Object> lineage) {
            if (members == null) {
                members = new IdentityHashMap<>(4);
                Family family = new Family(bean, false, lineage::contains);
                for (Member member = family.next(); member != null; member = family.next()) {
                    members.put(member.object, member);
                    family.addChildren(member);
                }
            }
            return members.get(edited);
        }
    }
}

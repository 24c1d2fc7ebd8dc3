package io.holdfast.change.internal;

import io.holdfast.change.internal.Member.Step;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.reflect.Throwables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The beans with listeners that hold some edited objects through {@code @Deep} fields, at any depth. Each fires those
 * objects' changes under a path, such as {@code lines[0].price}. It must be closed.
 */
final class Ancestors {
    private final List<Object> edited;
    private final Deque<Audience> audiences = new ArrayDeque<>(2);

    /** Null if the writes may move the objects, so that it has to be found afterwards. */
    private final @Nullable Lineage lineage;

    /** The beans above each edited object, and its path in each. It is filled at the first report. */
    private @Nullable IdentityHashMap<Object, List<Path>> paths;

    private Ancestors(List<Object> edited, @Nullable Lineage lineage) {
        this.edited = edited;
        this.lineage = lineage;
    }

    /** Gives null if nobody above listens. */
    static @Nullable Ancestors of(Object edited) {
        if (!Parents.areLinked(edited)) {
            return null;
        }
        List<Object> alone = List.of(edited);
        Lineage lineage = Lineage.of(alone);
        return new Ancestors(alone, lineage).open(lineage.listening);
    }

    /** For writes that may put some of the objects below others, which must have adopted them already. */
    static @Nullable Ancestors ofAll(List<Object> edited) {
        List<Listeners> listening = Lineage.possibleListeners(edited);
        if (listening.isEmpty()) {
            // For its dropping of useless links.
            Lineage.of(edited);
        }
        return new Ancestors(edited, null).open(listening);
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
    void report(Object object, WatchedField field, @Nullable Object before, @Nullable Object after) {
        for (Path path : paths().getOrDefault(object, List.of())) {
            path.delivery.add(object, field.field, path.step.pathTo(field.property), before, after);
        }
    }

    /** See {@link PendingEvents#touch}. */
    void touch() {
        audiences.forEach(audience -> audience.delivery.touch());
    }

    void close(@Nullable Throwable thrown) {
        List<Runnable> ends = new ArrayList<>(audiences.size());
        audiences.forEach(audience -> ends.add(() -> audience.delivery.close(null)));
        Throwables.runAll(ends, thrown);
    }

    private @Nullable Ancestors open(List<Listeners> listening) {
        try {
            // The nearest is opened last, so that it fires first.
            for (int i = listening.size() - 1; i >= 0; i--) {
                audiences.push(new Audience(listening.get(i)));
            }
        } catch (Throwable failure) {
            close(failure);
            throw Throwables.rethrow(failure);
        }
        return audiences.isEmpty() ? null : this;
    }

    private IdentityHashMap<Object, List<Path>> paths() {
        if (paths == null) {
            IdentityHashMap<Object, List<Path>> found = new IdentityHashMap<>(edited.size());
            edited.forEach(object -> found.put(object, new ArrayList<>(1)));
            Lineage present = lineage != null ? lineage : Lineage.of(edited);
            for (Audience audience : audiences) {
                for (Member member : present.below(audience.bean)) {
                    List<Path> ofMember = found.get(member.object);
                    if (ofMember != null && member.step != null) {
                        ofMember.add(new Path(audience.delivery, member.step));
                    }
                }
            }
            paths = found;
        }
        return paths;
    }

    private record Path(PendingEvents delivery, Step step) {}

    private static final class Audience {
        final Object bean;
        final PendingEvents delivery;

        Audience(Listeners listeners) {
            this.bean = listeners.bean;
            this.delivery = PendingEvents.open(listeners);
        }
    }
}

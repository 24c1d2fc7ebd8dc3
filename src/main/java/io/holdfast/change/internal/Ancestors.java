package io.holdfast.change.internal;

import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.reflect.Throwables;
import java.util.ArrayDeque;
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
    private final Deque<Audience> audiences = new ArrayDeque<>();

    /** Null until the writes are made, if they may move the objects. */
    private @Nullable Lineage lineage;

    /** The beans above each object of the lineage, and its path in each. It is filled at the first report. */
    private @Nullable IdentityHashMap<Object, Deque<Path>> paths;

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
        for (Path path : paths().getOrDefault(object, new ArrayDeque<>(0))) {
            path.delivery.add(object, field.field, path.member.propertyOf(field).name(), before, after);
        }
    }

    /** See {@link PendingEvents#touch}. */
    void touch() {
        audiences.forEach(audience -> audience.delivery.touch());
    }

    void close(@Nullable Throwable thrown) {
        Throwables.runAll(
                audiences.stream()
                        .<Runnable>map(audience -> () -> audience.delivery.close(null))
                        .toList(),
                thrown);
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

    private IdentityHashMap<Object, Deque<Path>> paths() {
        if (paths == null) {
            IdentityHashMap<Object, Deque<Path>> found = new IdentityHashMap<>(4);
            lineage = lineage != null ? lineage : Lineage.of(edited);
            for (Audience audience : audiences) {
                lineage.below(audience.bean).forEach((object, member) -> {
                    if (object != audience.bean) {
                        found.computeIfAbsent(object, any -> new ArrayDeque<>(1))
                                .add(new Path(audience.delivery, member));
                    }
                });
            }
            paths = found;
        }
        return paths;
    }

    private record Path(PendingEvents delivery, Member member) {}

    private static final class Audience {
        final Object bean;
        final PendingEvents delivery;

        Audience(Listeners listeners) {
            this.bean = listeners.bean;
            this.delivery = PendingEvents.open(listeners);
        }
    }
}

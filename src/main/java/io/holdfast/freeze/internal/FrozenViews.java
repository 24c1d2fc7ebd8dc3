package io.holdfast.freeze.internal;

import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.reflect.FieldCache;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.State;
import io.holdfast.internal.state.States;
import java.lang.reflect.Field;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * The frozen collections of fields that a freeze must not assign: some final ones, and those that hold Hibernate's
 * collections. Woven reads of the field get these.
 *
 * <p>A view stands for one value. If a framework puts another in the field, the view must not hide it.
 */
final class FrozenViews {
    private static final int HAS_VIEWS = State.newFlag();

    // Cells are found by identity.
    private static final FieldCache<Field> KEYS = new FieldCache<>(first -> first);

    private static final JoinPointCache<Field> SITES = new JoinPointCache<>(point -> KEYS.get(JoinPoints.field(point)));

    private FrozenViews() {}

    static boolean existFor(Object owner) {
        return States.has(owner, HAS_VIEWS);
    }

    static void add(Object owner, Field field, @Nullable Object held, Object frozen) {
        View view = new View(held, frozen);
        States.add(owner, new Slot(KEYS.get(field), view)).offer(view);
        States.of(owner).raise(HAS_VIEWS);
    }

    static @Nullable Object shownAt(JoinPoint.StaticPart read, Object owner, @Nullable Object held) {
        return existFor(owner) ? find(owner, SITES.get(read), held) : held;
    }

    static @Nullable Object shown(Object owner, Field field, @Nullable Object held) {
        return existFor(owner) ? find(owner, KEYS.get(field), held) : held;
    }

    private static @Nullable Object find(Object owner, Field key, @Nullable Object held) {
        return States.find(owner, key, key.getName().hashCode()) instanceof Slot slot ? slot.shownFor(held) : held;
    }

    private record View(@Nullable Object held, Object frozen) {}

    private static final class Slot extends Cell {
        private volatile View view;

        Slot(Field key, View first) {
            super(key, key.getName().hashCode());
            this.view = first;
        }

        /** Of racing freezes of one value, the first wins. */
        synchronized void offer(View next) {
            if (view.held != next.held) {
                view = next;
            }
        }

        @Nullable
        Object shownFor(@Nullable Object held) {
            View present = view;
            return present.held == held ? present.frozen : held;
        }
    }
}

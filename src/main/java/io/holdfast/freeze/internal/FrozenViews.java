package io.holdfast.freeze.internal;

import io.holdfast.freeze.Defensive;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.known.KnownPoint;
import io.holdfast.internal.reflect.FieldCache;
import io.holdfast.internal.reflect.FinalFields;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.State;
import io.holdfast.internal.state.States;
import java.lang.reflect.Field;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * The frozen collections of fields that a freeze must not assign: some final ones, as {@link Placement} says, and
 * those that hold Hibernate's collections. Woven reads of the field get these. Those of a {@link Defensive} field get a copy from its blueprint.
 *
 * <p>A view stands for one value. If a framework puts another in the field, the view must not hide it.
 */
public final class FrozenViews {
    private static final int HAS_VIEWS = State.newFlag();

    private FrozenViews() {}

    static boolean existFor(Object owner) {
        return States.has(owner, HAS_VIEWS);
    }

    static void add(Object owner, Field field, @Nullable Object held, Object frozen) {
        View view = new View(held, frozen, frozen);
        slot(owner, field, view).offer(view);
    }

    /** Makes reads get copies. The field gets one too if it may, for the sake of reflection and serialization. */
    static void addCopies(Object owner, FieldInfo info, Blueprint blueprint, Object steady, boolean assign) {
        Slot slot = slot(owner, info.field, View.NONE);
        // Of racing freezes the first wins. Another must not leave its copy in the field, where no view would cover it.
        synchronized (slot) {
            Object held = info.held(owner);
            if (slot.view.held != held) {
                slot.view = new View(assign ? steady : held, blueprint, steady);
                if (assign) {
                    info.write(owner, steady);
                }
            }
        }
    }

    /** As {@link #addCopies}, for a copy that the caller is about to assign. */
    static void expectCopy(Object owner, Field field, Blueprint blueprint, Object steady) {
        slot(owner, field, View.NONE).offer(new View(steady, blueprint, steady));
    }

    private static Slot slot(Object owner, Field field, View first) {
        Slot slot = States.add(owner, new Slot(Keys.OF_FIELD.get(field), first));
        States.of(owner).raise(HAS_VIEWS);
        return slot;
    }

    public static @Nullable Object shownAt(JoinPoint.StaticPart read, Object owner, @Nullable Object held) {
        boolean plain = !FinalFields.ARE_RESTRICTED && KnownPoint.lacks(read, FreezeFacts.SHOWS_VIEWS);
        return !plain && existFor(owner) ? find(owner, Keys.AT.get(read), held) : held;
    }

    static @Nullable Object shown(Object owner, Field field, @Nullable Object held) {
        return existFor(owner) ? find(owner, Keys.OF_FIELD.get(field), held) : held;
    }

    static @Nullable Object steady(Object owner, Field field, @Nullable Object held) {
        View view = viewOf(owner, Keys.OF_FIELD.get(field), held);
        return view == null ? held : view.steady;
    }

    private static @Nullable Object find(Object owner, Field key, @Nullable Object held) {
        View view = viewOf(owner, key, held);
        if (view == null) {
            return held;
        }
        return view.frozen instanceof Blueprint blueprint ? blueprint.build() : view.frozen;
    }

    private static @Nullable View viewOf(Object owner, Field key, @Nullable Object held) {
        View view = States.find(owner, key, key.getName().hashCode()) instanceof Slot slot ? slot.view : View.NONE;
        return view.held == held ? view : null;
    }

    /**
     * One {@code Field} object for each field, because cells are found by the identity of their key. This is a class of
     * its own so that it is not loaded until an object has a view.
     */
    private static final class Keys {
        static final FieldCache<Field> OF_FIELD = new FieldCache<>(first -> first);
        static final JoinPointCache<Field> AT = new JoinPointCache<>(point -> OF_FIELD.get(JoinPoints.field(point)));
    }

    private record View(@Nullable Object held, Object frozen, Object steady) {
        static final View NONE = new View(new Object(), new Object(), new Object());
    }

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
    }
}

package io.holdfast.internal;

import io.holdfast.internal.Participant.Permit;
import io.holdfast.internal.Participant.Resolver;
import io.holdfast.internal.Participant.Slot;
import io.holdfast.internal.model.ReflectedType;
import io.holdfast.internal.rule.Features;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Puts a {@link Participant}'s question to every feature that an object uses. */
public final class Participants {
    private static final ClassCache<List<Participant>> OF_CLASS =
            new ClassCache<>(type -> Features.of(ReflectedType.of(type)).stream()
                    .filter(Participant.class::isInstance)
                    .map(Participant.class::cast)
                    .toList());

    private Participants() {}

    /** See {@link Resolver#resolve}. */
    public static Object resolve(Object target) {
        Object resolved = target;
        for (Participant participant : OF_CLASS.get(target.getClass())) {
            if (participant instanceof Resolver resolver) {
                resolved = resolver.resolve(resolved);
            }
        }
        return resolved;
    }

    /** Tells whether another object can take the place of one of this class. */
    public static boolean mayResolve(Class<?> type) {
        return OF_CLASS.get(type).stream().anyMatch(Resolver.class::isInstance);
    }

    /** See {@link Participant#around}. */
    public static <T extends @Nullable Object> T around(Object target, boolean writes, Supplier<T> step) {
        Supplier<T> whole = step;
        for (Participant participant : OF_CLASS.get(target.getClass())) {
            Supplier<T> inner = whole;
            whole = () -> participant.around(target, writes, inner);
        }
        return whole.get();
    }

    /** See {@link Participant#isFixed}. */
    public static boolean isFixed(Object target) {
        return OF_CLASS.get(target.getClass()).stream().anyMatch(participant -> participant.isFixed(target));
    }

    /** Every feature's {@link Participant#permit} as one. After a throw or a dropped write nothing is left to settle. */
    public static Permit permit(Object target, Field field, @Nullable Object value) {
        List<Permit> permits = new ArrayList<>();
        Permit all = written -> permits.forEach(permit -> permit.settle(written));
        boolean granted = false;
        try {
            for (Participant participant : OF_CLASS.get(target.getClass())) {
                permits.add(participant.permit(target, field, value));
            }
            granted = !permits.contains(Permit.DROPPED);
            return granted ? all : Permit.DROPPED;
        } finally {
            if (!granted) {
                all.settle(false);
            }
        }
    }

    /** See {@link Participant#copied}. */
    public static void copied(Object original, Object copy) {
        State state = original instanceof Stateful ? States.peek(original) : null;
        if (state != null) {
            OF_CLASS.get(original.getClass()).forEach(participant -> participant.copied(state, copy));
        }
    }

    /** See {@link Participant#slot}. */
    public static @Nullable Slot slot(Field field) {
        for (Participant participant : OF_CLASS.get(field.getDeclaringClass())) {
            Slot slot = participant.slot(field);
            if (slot != null) {
                return slot;
            }
        }
        return null;
    }
}

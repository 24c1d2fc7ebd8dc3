package io.holdfast.freeze.internal;

import io.holdfast.freeze.Defensive;
import io.holdfast.freeze.internal.collection.DeclaredType;
import io.holdfast.freeze.internal.collection.FrozenContainer;
import io.holdfast.internal.collection.Containers;
import io.holdfast.internal.collection.HibernateObjects;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** The part of a freeze that turns the value of one {@link Defensive} field into a {@link Blueprint}. */
final class DefensiveWalk {
    private final Freezer freezer;
    private final Blueprint blueprint = new Blueprint();
    private final IdentityHashMap<Object, Blueprint.Part> parts = new IdentityHashMap<>(2);

    private DefensiveWalk(Freezer freezer) {
        this.freezer = freezer;
    }

    /** Gives a blueprint, which is complete when the freezer's walk ends, or else the frozen value. */
    static Object plan(Freezer freezer, Object value, DeclaredType declared, ObjectPath path) {
        DefensiveWalk walk = new DefensiveWalk(freezer);
        Object planned = walk.visit(value, declared, path);
        if (planned instanceof Blueprint.Part root) {
            walk.blueprint.setRoot(root);
            return walk.blueprint;
        }
        return planned;
    }

    private Object visit(Object value, DeclaredType declared, ObjectPath path) {
        Unwrapped inner = Unwrapped.of(value, declared);
        Blueprint.Part part = partFor(inner.content(), inner.declared(), path);
        return part == null
                ? freezer.visit(value, declared, true, path)
                : new Blueprint.Part(part.mold(), inner.optionals());
    }

    private Blueprint.@Nullable Part partFor(Object value, DeclaredType declared, ObjectPath path) {
        Blueprint.Part part = parts.get(value);
        Mold mold = part != null ? null : moldOf(value, declared);
        if (mold != null) {
            part = blueprint.add(mold);
            parts.put(value, part);
            freezer.copied(value, () -> visitItems(mold, path));
        }
        return part;
    }

    private static @Nullable Mold moldOf(Object value, DeclaredType declared) {
        Mold mold = Mold.of(value, declared);
        boolean mayHoldCopies = Containers.isContainer(value)
                && !ClassShape.of(value.getClass()).freezable
                && !HibernateObjects.isCollection(value.getClass())
                && !(value instanceof FrozenContainer frozen
                        && frozen.snapshot().isSealed())
                && declared.admitsFrozenFormOf(value);
        return mold == null && mayHoldCopies ? Mold.ofFrozen(value, declared) : mold;
    }

    private void visitItems(Mold mold, ObjectPath path) {
        @Nullable Object[] items = mold.items;
        for (int i = 0; i < items.length; i++) {
            Object item = items[i];
            if (item != null && !ClassShape.isValue(item)) {
                items[i] = visit(item, mold.typeAt(i), mold.pathTo(i, path));
            }
        }
    }
}

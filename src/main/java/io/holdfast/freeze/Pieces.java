package io.holdfast.freeze;

import io.holdfast.internal.Participants;
import java.lang.reflect.Array;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How each kind of object is copied. */
final class Pieces {
    private Pieces() {}

    /** A copy that holds nothing to be copied. */
    static final class Finished extends Piece {
        Finished(Object copy, Trail trail) {
            super(new Object[0], copy, trail);
        }

        @Override
        Trail trailTo(int item) {
            return trail;
        }

        @Override
        void build() {}
    }

    private abstract static class OfFields extends Piece {
        final List<Part> parts;

        OfFields(Object source, @Nullable Object shell, Trail trail) {
            super(new Object[Layout.of(source.getClass()).parts.size()], shell, trail);
            parts = Layout.of(source.getClass()).parts;
            Arrays.setAll(items, i -> parts.get(i).read(source));
        }

        @Override
        final Trail trailTo(int item) {
            return trail.field(parts.get(item).field.getName());
        }

        @Override
        final Declared typeAt(int item) {
            return parts.get(item).declared;
        }

        @Override
        final boolean shares(int item) {
            return parts.get(item).shallow || parts.get(item).field.isSynthetic();
        }

        @Override
        final boolean exempts(int item) {
            return parts.get(item).mutable;
        }
    }

    static final class OfObject extends OfFields {
        OfObject(Object source, Trail trail) {
            super(source, Shells.of(source.getClass()), trail);
            Participants.copied(source, copy());
        }

        @Override
        void prefill(IdentityHashMap<Object, Piece> pieces) {
            for (int i = 0; i < items.length; i++) {
                // An inner object belongs to the copy of its enclosing one, if that is copied too.
                if (parts.get(i).field.isSynthetic() && pieces.get(items[i]) instanceof OfObject enclosing) {
                    items[i] = enclosing;
                }
                parts.get(i).write(copy(), resolved(i));
            }
        }

        @Override
        void build() {
            for (int i = 0; i < items.length; i++) {
                if (!parts.get(i).scalar) {
                    parts.get(i).write(copy(), items[i]);
                }
            }
        }
    }

    static final class OfRecord extends OfFields {
        private final Class<?> type;

        OfRecord(Object source, Trail trail) {
            super(source, null, trail);
            type = source.getClass();
        }

        @Override
        void complete(Deque<Piece> ready) {
            int[] unfilled = IntStream.range(0, items.length)
                    .filter(i -> items[i] instanceof Piece child && !(child instanceof OfObject) && !child.isComplete())
                    .toArray();
            super.complete(ready);
            for (int i : unfilled) {
                if (parts.get(i).read(copy()) != items[i]) {
                    throw FreezeRules.CANNOT_COPY.misuse(
                            trailTo(i),
                            "it leads back to its record, whose constructor copies it before it can be filled. Hold it"
                                    + " in a class, or mark the component @Shallow to share it");
                }
            }
        }

        @Override
        void build() {
            copy = Records.construct(type, items);
        }
    }

    /** An {@code Optional} or an immutable map entry. */
    static final class OfHolder extends Piece {
        private final Declared declared;

        OfHolder(Object source, Declared declared, Trail trail) {
            super(
                    source instanceof Map.Entry<?, ?> entry
                            ? new @Nullable Object[] {entry.getKey(), entry.getValue()}
                            : new @Nullable Object[] {((Optional<?>) source).orElse(null)},
                    null,
                    trail);
            this.declared = declared;
        }

        @Override
        Trail trailTo(int item) {
            return items.length == 1 ? trail : trail.field(item == 0 ? "key" : "value");
        }

        @Override
        Declared typeAt(int item) {
            return declared.argument(item);
        }

        @Override
        void build() {
            copy = items.length == 1
                    ? Optional.ofNullable(items[0])
                    : new AbstractMap.SimpleImmutableEntry<>(items[0], items[1]);
        }
    }

    static final class OfArray extends Piece {
        private final Declared component;

        OfArray(Object source, Trail trail) {
            super(
                    source instanceof Object[] objects
                            ? Arrays.copyOf(objects, objects.length, Object[].class)
                            : new Object[0],
                    Array.newInstance(source.getClass().getComponentType(), Array.getLength(source)),
                    trail);
            component = Declared.of(source.getClass().getComponentType());
            if (component.erasure.isPrimitive()) {
                System.arraycopy(source, 0, copy(), 0, Array.getLength(source));
            }
        }

        @Override
        Trail trailTo(int item) {
            return trail.item(item, false);
        }

        @Override
        Declared typeAt(int item) {
            return component;
        }

        @Override
        void build() {
            for (int i = 0; i < items.length; i++) {
                Array.set(copy(), i, items[i]);
            }
        }
    }

    static final class OfContainer extends Piece {
        private final Snapshot snapshot;
        private final Declared declared;

        private OfContainer(Snapshot snapshot, Object shell, Declared declared, Trail trail) {
            super(snapshot.items, shell, trail);
            this.snapshot = snapshot;
            this.declared = declared;
        }

        /** Gives null if nothing of the declared type can behave as the source does. */
        static @Nullable Piece create(Object source, Declared declared, boolean frozen, Trail trail) {
            Snapshot snapshot = Snapshot.of(source);
            Object shell = frozen ? snapshot.frozenAs(declared.erasure) : null;
            if (shell == null && snapshot.isReproducible()) {
                // Only a clone shows whether a LinkedHashMap is in access order, or when its subclass evicts.
                shell = source instanceof LinkedHashMap<?, ?> map ? map.clone() : snapshot.blank();
            }
            return shell != null && declared.erasure.isInstance(shell)
                    ? new OfContainer(snapshot, shell, declared, trail)
                    : null;
        }

        @Override
        Trail trailTo(int item) {
            return trail.item(item, snapshot.isMap);
        }

        @Override
        Declared typeAt(int item) {
            return snapshot.typeAt(item, declared);
        }

        @Override
        boolean fits(Declared other, boolean asFrozen) {
            return other.erasure.isInstance(copy) && (asFrozen || !(copy instanceof FrozenContainer));
        }

        @Override
        void build() {
            if (!(copy instanceof FrozenContainer)) {
                snapshot.fill(copy());
            }
        }

        /** In a cycle, a key may have been hashed before its own collections were filled. */
        @Override
        void settle(boolean cyclic) {
            if (cyclic && snapshot.comparesItems()) {
                build();
            }
        }
    }
}

package io.holdfast.freeze.internal.copy;

import io.holdfast.freeze.internal.ClassShape;
import io.holdfast.freeze.internal.DeclaredType;
import io.holdfast.freeze.internal.FieldInfo;
import io.holdfast.freeze.internal.FreezeRules;
import io.holdfast.freeze.internal.ObjectPath;
import io.holdfast.freeze.internal.Records;
import io.holdfast.freeze.internal.collection.FrozenContainer;
import io.holdfast.freeze.internal.collection.FrozenKinds;
import io.holdfast.freeze.internal.collection.Snapshot;
import io.holdfast.internal.Callbacks;
import io.holdfast.internal.collection.CollectionField;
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
final class CopyNodes {
    private CopyNodes() {}

    /** A copy that holds nothing to be copied. */
    static final class Finished extends CopyNode {
        Finished(Object copy, ObjectPath path) {
            super(new Object[0], copy, path);
        }

        @Override
        ObjectPath trailTo(int item) {
            return path;
        }

        @Override
        void build() {}
    }

    private abstract static class OfFields extends CopyNode {
        final List<FieldInfo> fields;

        OfFields(Object source, @Nullable Object shell, ObjectPath path) {
            super(new Object[ClassShape.of(source.getClass()).fields.size()], shell, path);
            fields = ClassShape.of(source.getClass()).fields;
            Arrays.setAll(items, i -> fields.get(i).read(source));
        }

        @Override
        final ObjectPath trailTo(int item) {
            return path.field(fields.get(item).field.getName());
        }

        @Override
        final DeclaredType typeAt(int item) {
            return fields.get(item).declared;
        }

        @Override
        final boolean shares(int item) {
            return fields.get(item).shallow || fields.get(item).field.isSynthetic();
        }

        @Override
        final boolean exempts(int item) {
            return fields.get(item).mutable;
        }

        @Override
        final boolean defends(int item) {
            return fields.get(item).defensive;
        }
    }

    static final class OfObject extends OfFields {
        private final Object original;

        OfObject(Object source, ObjectPath path) {
            super(source, Instantiator.of(source.getClass()), path);
            this.original = source;
            Callbacks.copied(source, copy());
        }

        @Override
        void prefill(IdentityHashMap<Object, CopyNode> nodes) {
            for (int i = 0; i < items.length; i++) {
                // An inner object belongs to the copy of its enclosing one, if that is copied too.
                if (fields.get(i).field.isSynthetic() && nodes.get(items[i]) instanceof OfObject enclosing) {
                    items[i] = enclosing;
                }
                fields.get(i).write(copy(), resolved(i));
            }
        }

        @Override
        void build() {
            for (int i = 0; i < items.length; i++) {
                if (!fields.get(i).scalar) {
                    fields.get(i).write(copy(), items[i]);
                }
            }
            CollectionField.separate(original, copy());
        }
    }

    static final class OfRecord extends OfFields {
        private final Class<?> type;

        OfRecord(Object source, ObjectPath path) {
            super(source, null, path);
            type = source.getClass();
        }

        @Override
        void complete(Deque<CopyNode> ready) {
            int[] unfilled = IntStream.range(0, items.length)
                    .filter(i ->
                            items[i] instanceof CopyNode child && !(child instanceof OfObject) && !child.isComplete())
                    .toArray();
            super.complete(ready);
            for (int i : unfilled) {
                if (fields.get(i).read(copy()) != items[i]) {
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
    static final class OfHolder extends CopyNode {
        private final DeclaredType declared;

        OfHolder(Object source, DeclaredType declared, ObjectPath path) {
            super(
                    source instanceof Map.Entry<?, ?> entry
                            ? new @Nullable Object[] {entry.getKey(), entry.getValue()}
                            : new @Nullable Object[] {((Optional<?>) source).orElse(null)},
                    null,
                    path);
            this.declared = declared;
        }

        @Override
        ObjectPath trailTo(int item) {
            return items.length == 1 ? path : path.field(item == 0 ? "key" : "value");
        }

        @Override
        DeclaredType typeAt(int item) {
            return declared.argument(item);
        }

        @Override
        void build() {
            copy = items.length == 1
                    ? Optional.ofNullable(items[0])
                    : new AbstractMap.SimpleImmutableEntry<>(items[0], items[1]);
        }
    }

    /** An array, or what only a {@code @Defensive} field can hold. */
    static final class OfMold extends CopyNode {
        private final Mold mold;

        OfMold(Mold mold, ObjectPath path) {
            super(mold.items, mold.shell(), path);
            this.mold = mold;
        }

        @Override
        ObjectPath trailTo(int item) {
            return mold.pathTo(item, path);
        }

        @Override
        DeclaredType typeAt(int item) {
            return mold.typeAt(item);
        }

        @Override
        void build() {
            mold.fill(copy(), items);
        }
    }

    static final class OfContainer extends CopyNode {
        private final Snapshot snapshot;
        private final DeclaredType declared;

        private OfContainer(Snapshot snapshot, Object shell, DeclaredType declared, ObjectPath path) {
            super(snapshot.items, shell, path);
            this.snapshot = snapshot;
            this.declared = declared;
        }

        /** Gives null if nothing of the declared type can behave as the source does. */
        static @Nullable CopyNode create(Object source, DeclaredType declared, boolean frozen, ObjectPath path) {
            Snapshot snapshot = Snapshot.of(source);
            Object shell = frozen ? FrozenKinds.of(snapshot, declared) : null;
            // Code that knows a subclass of LinkedList only as a list does not rely on its kind of queue.
            if (shell == null && (snapshot.hasFaithfulBlank() || declared.erasure == List.class)) {
                // Only a clone shows whether a LinkedHashMap is in access order, or when its subclass evicts.
                shell = source instanceof LinkedHashMap<?, ?> map && !(source instanceof FrozenContainer)
                        ? map.clone()
                        : snapshot.blank();
            }
            return shell != null && declared.erasure.isInstance(shell)
                    ? new OfContainer(snapshot, shell, declared, path)
                    : null;
        }

        @Override
        ObjectPath trailTo(int item) {
            return path.item(item, snapshot.isMap);
        }

        @Override
        DeclaredType typeAt(int item) {
            return snapshot.typeAt(item, declared);
        }

        @Override
        boolean fits(DeclaredType other, boolean asFrozen) {
            return copy instanceof FrozenContainer container
                    ? asFrozen && other.isServedBy(container)
                    : other.erasure.isInstance(copy);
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

package io.holdfast.freeze.internal.copy;

import io.holdfast.freeze.internal.FieldInfo;
import io.holdfast.freeze.internal.FreezeRules;
import io.holdfast.freeze.internal.Instantiator;
import io.holdfast.freeze.internal.Mold;
import io.holdfast.freeze.internal.ObjectPath;
import io.holdfast.freeze.internal.Records;
import io.holdfast.freeze.internal.collection.DeclaredType;
import io.holdfast.freeze.internal.collection.FrozenContainer;
import io.holdfast.freeze.internal.collection.FrozenKinds;
import io.holdfast.freeze.internal.collection.Snapshot;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.collection.CollectionField;
import java.util.AbstractMap;
import java.util.Deque;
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
        Finished(Object source, Object copy) {
            super(source, NO_ITEMS, copy);
        }

        @Override
        ObjectPath stepTo(int item, ObjectPath own) {
            return own;
        }

        @Override
        void build() {}
    }

    private abstract static class OfFields extends CopyNode {
        final FieldInfo[] fields;

        OfFields(Object source, @Nullable Object shell, CopyPlan plan) {
            super(source, plan.takeApart(source, shell), shell);
            fields = plan.itemFields;
        }

        @Override
        final ObjectPath stepTo(int item, ObjectPath own) {
            return own.field(fields[item]);
        }

        @Override
        final DeclaredType typeAt(int item) {
            return fields[item].declared;
        }

        @Override
        final boolean shares(int item) {
            return fields[item].shallow || fields[item].field.isSynthetic();
        }

        @Override
        final boolean exempts(int item) {
            return fields[item].mutable;
        }

        @Override
        final boolean defends(int item) {
            return fields[item].defensive;
        }
    }

    static final class OfObject extends OfFields {
        OfObject(Object source, CopyPlan plan) {
            super(source, Instantiator.of(source.getClass()), plan);
            Callbacks.copied(source, copy());
        }

        @Override
        void prefill(NodeTable nodes) {
            for (int i = 0; i < items.length; i++) {
                // An inner object belongs to the copy of its enclosing one, if that is copied too.
                if (fields[i].field.isSynthetic() && nodes.get(items[i]) instanceof OfObject enclosing) {
                    items[i] = enclosing;
                }
                fields[i].write(copy(), resolved(i));
            }
        }

        @Override
        void build() {
            for (int i = 0; i < items.length; i++) {
                fields[i].write(copy(), items[i]);
            }
            CollectionField.separate(source, copy());
        }
    }

    static final class OfRecord extends OfFields {
        OfRecord(Object source, CopyPlan plan) {
            super(source, null, plan);
        }

        @Override
        void complete(Deque<CopyNode> ready) {
            int[] unfilled = IntStream.range(0, items.length)
                    .filter(i ->
                            items[i] instanceof CopyNode child && !(child instanceof OfObject) && !child.isComplete())
                    .toArray();
            super.complete(ready);
            for (int i : unfilled) {
                if (fields[i].read(copy()) != items[i]) {
                    throw FreezeRules.CANNOT_COPY.misuse(
                            pathTo(i),
                            "it leads back to its record, whose constructor copies it before it can be filled. Hold it"
                                    + " in a class, or mark the component @Shallow to share it");
                }
            }
        }

        @Override
        void build() {
            copy = Records.construct(source.getClass(), items);
        }
    }

    /** An {@code Optional} or an immutable map entry. */
    static final class OfHolder extends CopyNode {
        private final DeclaredType declared;

        OfHolder(Object source, DeclaredType declared) {
            super(
                    source,
                    source instanceof Map.Entry<?, ?> entry
                            ? new @Nullable Object[] {entry.getKey(), entry.getValue()}
                            : new @Nullable Object[] {((Optional<?>) source).orElse(null)},
                    null);
            this.declared = declared;
        }

        @Override
        ObjectPath stepTo(int item, ObjectPath own) {
            return items.length == 1 ? own : own.field(item == 0 ? "key" : "value");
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

        OfMold(Object source, Mold mold) {
            super(source, mold.items, mold.shell());
            this.mold = mold;
        }

        @Override
        ObjectPath stepTo(int item, ObjectPath own) {
            return mold.pathTo(item, own);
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

        private OfContainer(Object source, Snapshot snapshot, Object shell, DeclaredType declared) {
            super(source, snapshot.items, shell);
            this.snapshot = snapshot;
            this.declared = declared;
        }

        /** Gives null if nothing of the declared type can behave as the source does. */
        static @Nullable CopyNode create(Object source, DeclaredType declared, boolean frozen) {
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
                    ? new OfContainer(source, snapshot, shell, declared)
                    : null;
        }

        @Override
        ObjectPath stepTo(int item, ObjectPath own) {
            return own.item(item, snapshot.isMap);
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

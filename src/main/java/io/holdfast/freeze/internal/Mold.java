package io.holdfast.freeze.internal;

import io.holdfast.freeze.Defensive;
import io.holdfast.freeze.internal.collection.DeclaredType;
import io.holdfast.freeze.internal.collection.FrozenContainer;
import io.holdfast.freeze.internal.collection.FrozenKinds;
import io.holdfast.freeze.internal.collection.FrozenSubclasses;
import io.holdfast.freeze.internal.collection.KnownTypes;
import io.holdfast.freeze.internal.collection.Snapshot;
import io.holdfast.internal.collection.Containers;
import io.holdfast.internal.reflect.Reflection;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.SynchronousQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A value of a {@link Defensive} field that has to be copied, taken apart so that any number of copies can be made. It
 * shares nothing changeable with its source, apart from the items, which the caller replaces.
 */
public abstract class Mold {
    /** What the value holds. */
    public final @Nullable Object[] items;

    private Mold(@Nullable Object[] items) {
        this.items = items;
    }

    /** Gives null for a value that needs no copy because it can be frozen, and for one that cannot be copied. */
    public static @Nullable Mold of(Object source, DeclaredType declared) {
        if (source.getClass().isArray()) {
            return new OfArray(source.getClass().getComponentType().isPrimitive() ? OfArray.copyOf(source) : source);
        }
        if (!isCloned(source.getClass())) {
            return null;
        }
        if (hasClone(source.getClass())) {
            return new OfClone(source, declared);
        }
        Snapshot snapshot = Snapshot.of(source);
        return snapshot.hasFaithfulBlank() && snapshot.blank().getClass() == source.getClass()
                ? new OfSnapshot(snapshot, declared, false)
                : null;
    }

    /** For an array of which one copy is made at once, so that the mold needs none of its own. */
    public static Mold ofArray(Object source) {
        return new OfArray(source);
    }

    /** For a collection that can be frozen, but whose items may need copies. Gives null if it has no frozen form. */
    public static @Nullable Mold ofFrozen(Object container, DeclaredType declared) {
        Snapshot snapshot = Snapshot.of(container);
        return snapshot.holdsOnly(ClassShape::isValue)
                        || FrozenKinds.of(snapshot.with(snapshot.items), declared) == null
                ? null
                : new OfSnapshot(snapshot, declared, true);
    }

    /** Tells whether {@link Defensive} is a remedy for objects of this class. */
    public static boolean existsFor(Class<?> type) {
        return type.isArray()
                || (isCloned(type) && (hasClone(type) || (KnownTypes.isJdk(type) && type != SynchronousQueue.class)));
    }

    private static boolean hasClone(Class<?> type) {
        return Cloneable.class.isAssignableFrom(KnownTypes.jdkBaseOf(type));
    }

    private static boolean isCloned(Class<?> type) {
        return Instantiator.isJdkValue(type)
                || EnumSet.class.isAssignableFrom(type)
                || (KnownTypes.extendsJdkCollection(type) && !FrozenSubclasses.existFor(type));
    }

    /** A new copy, which is not complete until it is filled. */
    public abstract Object shell();

    /** Puts replacements for the items into a shell. */
    public abstract void fill(Object shell, @Nullable Object[] replacements);

    public abstract DeclaredType typeAt(int item);

    public abstract ObjectPath pathTo(int item, ObjectPath own);

    private static final class OfArray extends Mold {
        /** Null for an array of objects, whose items are all that it has. */
        private final @Nullable Object primitives;

        private final DeclaredType component;

        OfArray(Object source) {
            super(source instanceof Object[] all ? Arrays.copyOf(all, all.length, Object[].class) : new Object[0]);
            Class<?> type = source.getClass().getComponentType();
            component = DeclaredType.of(type);
            primitives = type.isPrimitive() ? source : null;
        }

        @Override
        public Object shell() {
            return primitives != null ? copyOf(primitives) : Array.newInstance(component.erasure, items.length);
        }

        @Override
        public void fill(Object shell, @Nullable Object[] replacements) {
            if (shell instanceof Object[]) {
                System.arraycopy(replacements, 0, shell, 0, replacements.length);
            }
        }

        @Override
        public DeclaredType typeAt(int item) {
            return component;
        }

        @Override
        public ObjectPath pathTo(int item, ObjectPath own) {
            return own.item(item, false);
        }

        private static Object copyOf(Object array) {
            int length = Array.getLength(array);
            Object copy = Array.newInstance(array.getClass().getComponentType(), length);
            System.arraycopy(array, 0, copy, 0, length);
            return copy;
        }
    }

    private static final class OfSnapshot extends Mold {
        private final Snapshot snapshot;
        private final DeclaredType declared;
        private final boolean frozen;

        OfSnapshot(Snapshot snapshot, DeclaredType declared, boolean frozen) {
            super(snapshot.items);
            this.snapshot = snapshot;
            this.declared = declared;
            this.frozen = frozen;
        }

        @Override
        public Object shell() {
            return frozen
                    ? Objects.requireNonNull(FrozenKinds.of(snapshot.with(new Object[items.length]), declared))
                    : snapshot.blank();
        }

        @Override
        public void fill(Object shell, @Nullable Object[] replacements) {
            if (shell instanceof FrozenContainer container) {
                System.arraycopy(replacements, 0, container.snapshot().items, 0, replacements.length);
            } else {
                Snapshot.fill(shell, replacements);
            }
        }

        @Override
        public DeclaredType typeAt(int item) {
            return snapshot.typeAt(item, declared);
        }

        @Override
        public ObjectPath pathTo(int item, ObjectPath own) {
            return own.item(item, snapshot.isMap);
        }
    }

    /** The items are the contents, if it is a collection, and then the values of the fields that a subclass adds. */
    private static final class OfClone extends Mold {
        private final Object prototype;
        private final List<FieldInfo> fields;
        private final @Nullable Object[] contents;
        private final DeclaredType declared;

        OfClone(Object source, DeclaredType declared) {
            this(cloneOf(source), ownFieldsOf(source), declared);
        }

        private OfClone(Object prototype, List<FieldInfo> fields, DeclaredType declared) {
            super(itemsOf(prototype, fields));
            this.prototype = prototype;
            this.fields = fields;
            this.contents = Arrays.copyOf(items, items.length - fields.size());
            this.declared = declared;
        }

        @Override
        public Object shell() {
            return cloneOf(prototype);
        }

        /**
         * Writes the subclass's fields twice: before the contents, so that an overridden {@code put} cannot reach the
         * source's objects through them, and afterwards, to undo whatever that {@code put} has assigned.
         */
        @Override
        public void fill(Object shell, @Nullable Object[] replacements) {
            writeFields(shell, replacements);
            if (IntStream.range(0, contents.length).anyMatch(i -> replacements[i] != contents[i])) {
                refill(shell, Arrays.copyOf(replacements, contents.length));
                writeFields(shell, replacements);
            }
        }

        @Override
        public DeclaredType typeAt(int item) {
            return item >= contents.length
                    ? fields.get(item - contents.length).declared
                    : declared.itemOf(prototype.getClass(), prototype instanceof Map ? item % 2 : 0);
        }

        @Override
        public ObjectPath pathTo(int item, ObjectPath own) {
            return item >= contents.length
                    ? own.field(fields.get(item - contents.length))
                    : own.item(item, prototype instanceof Map);
        }

        private void writeFields(Object shell, @Nullable Object[] replacements) {
            for (int i = 0; i < fields.size(); i++) {
                FieldInfo info = fields.get(i);
                Object value = replacements[contents.length + i];
                // The clone has brought along whatever needs no copy, so most final fields need no write.
                if (!info.isFinal() || (!info.scalar && info.held(shell) != value)) {
                    info.write(shell, value);
                }
            }
        }

        /** Where it can, this stays clear of put and add, which a subclass often overrides. */
        @SuppressWarnings("unchecked") // The replacements are of the types that the collection declares.
        private void refill(Object shell, @Nullable Object[] replacements) {
            IdentityHashMap<@Nullable Object, @Nullable Object> next = new IdentityHashMap<>();
            boolean sameKeys = true;
            for (int i = 0; i < contents.length; i++) {
                next.put(contents[i], replacements[i]);
                sameKeys &= i % 2 == 1 || replacements[i] == contents[i];
            }
            if (shell instanceof List) {
                ((List<@Nullable Object>) shell).replaceAll(next::get);
            } else if (shell instanceof Map && sameKeys) {
                ((Map<@Nullable Object, @Nullable Object>) shell).replaceAll((key, value) -> next.get(value));
            } else {
                Snapshot.fill(shell, replacements);
            }
        }

        private static Object cloneOf(Object source) {
            Object copy = Instantiator.copyOfJdkValue(source);
            if (copy != null) {
                return copy;
            }
            Class<?> base = source instanceof EnumSet ? EnumSet.class : KnownTypes.jdkBaseOf(source.getClass());
            return Reflection.run(() -> base.getMethod("clone").invoke(source));
        }

        private static List<FieldInfo> ownFieldsOf(Object source) {
            return ClassShape.of(source.getClass()).fields.stream()
                    .filter(info -> !info.isHidden() && !info.field.isSynthetic() && !info.shallow && !info.mutable)
                    .toList();
        }

        private static @Nullable Object[] itemsOf(Object prototype, List<FieldInfo> fields) {
            @Nullable
            Object[] contents = Containers.isContainer(prototype) ? Containers.itemsOf(prototype) : new Object[0];
            @Nullable Object[] all = Arrays.copyOf(contents, contents.length + fields.size());
            for (int i = 0; i < fields.size(); i++) {
                all[contents.length + i] = fields.get(i).read(prototype);
            }
            return all;
        }
    }
}

package io.holdfast.freeze.internal;

import io.holdfast.freeze.internal.collection.FrozenContainer;
import io.holdfast.freeze.internal.collection.KnownTypes;
import io.holdfast.freeze.internal.collection.SerialForm;
import io.holdfast.internal.collection.Containers;
import io.holdfast.internal.collection.HibernateObjects;
import io.holdfast.internal.collection.Views;
import io.holdfast.internal.hidden.Stateful;
import io.holdfast.internal.known.Replaced;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The collections and arrays that one freeze has taken out of their fields, and the search for them in a cached result.
 *
 * <p>The search follows fields, arrays and the JDK's collections. It stops at frozen objects, which no longer hold any.
 */
final class ReplacedValues implements Replaced {
    private final IdentityHashMap<Object, FrozenContainer> frozenCopies;
    private final Set<Object> copied;

    /** The objects that earlier searches found to hold no replaced value. Skipping them keeps the total time linear. */
    private @Nullable Set<Object> knownClean;

    private @Nullable Set<Object> items;

    ReplacedValues(IdentityHashMap<Object, FrozenContainer> frozenCopies, Set<Object> copied) {
        this.frozenCopies = frozenCopies;
        this.copied = copied;
    }

    @Override
    public @Nullable Object substituteFor(Object value) {
        return frozenCopies.get(value);
    }

    @Override
    public synchronized boolean isShownBy(Object result) {
        if (ClassShape.isValue(result)) {
            return false;
        }
        Set<Object> passed = knownClean != null ? knownClean : newSet();
        knownClean = null;
        Deque<Object> open = new ArrayDeque<>(List.of(result));
        for (Object next = open.poll(); next != null; next = open.poll()) {
            if (frozenCopies.containsKey(next) || copied.contains(next)) {
                return true;
            }
            if (passed.add(next)) {
                List<@Nullable Object> parts = partsOf(next);
                if (isView(next) && (parts.isEmpty() ? next == result : mayComeFromReplaced(parts.get(0)))) {
                    return true;
                }
                parts.stream().filter(part -> !ClassShape.isValue(part)).forEach(open::add);
            }
        }
        knownClean = passed;
        return false;
    }

    private static List<@Nullable Object> partsOf(Object object) {
        List<@Nullable Object> parts = new ArrayList<>();
        Object wrapped = Views.isView(object) ? Views.plain(object) : SerialForm.wrappedBy(object);
        if (wrapped != null && Containers.isContainer(wrapped)) {
            parts.add(wrapped);
        } else if (object instanceof Object[] array) {
            Collections.addAll(parts, array);
        } else if (object instanceof Optional<?> optional) {
            parts.add(optional.orElse(null));
        } else if (object instanceof AtomicReference<?> reference) {
            parts.add(reference.get());
        } else if (object instanceof Map.Entry<?, ?> entry && KnownTypes.isJdk(entry.getClass())) {
            parts.add(entry.getKey());
            parts.add(entry.getValue());
        } else if (!(object instanceof ClassLoader || object instanceof Thread || isFrozen(object))) {
            addContents(object, parts);
        }
        return parts;
    }

    private static void addContents(Object object, List<@Nullable Object> parts) {
        try {
            // Reading another library's collection may load it, so that is searched by its fields.
            if (Containers.isContainer(object)
                    && (KnownTypes.isJdk(object.getClass()) || KnownTypes.extendsJdkCollection(object.getClass()))) {
                Collections.addAll(parts, Containers.itemsOf(object));
            }
            for (FieldInfo info : ClassShape.of(object.getClass()).fields) {
                if (!info.scalar && !info.isHidden()) {
                    parts.add(info.held(object));
                }
            }
        } catch (RuntimeException | LinkageError unreadable) {
            // The freeze cannot fail any more. So skip an object in a closed module, or one that another thread is
            // changing.
        }
    }

    private static boolean isFrozen(Object object) {
        return object instanceof FrozenContainer
                || HibernateObjects.isCollection(object.getClass())
                || (object instanceof Stateful && FrozenState.hasBeenFrozen(object));
    }

    /** A view such as {@code keySet()} or {@code subList} hides its collection, so it is known by its elements. */
    private static boolean isView(Object object) {
        Class<?> type = object.getClass();
        return Containers.isContainer(object)
                && KnownTypes.isJdk(type)
                && !KnownTypes.isFixed(type)
                && !SerialForm.isWrapper(object)
                && type.getNestHost() != Arrays.class
                && (type.getNestHost() != type || !Modifier.isPublic(type.getModifiers()));
    }

    private boolean mayComeFromReplaced(@Nullable Object element) {
        Set<Object> known = items;
        if (known == null) {
            known = newSet();
            for (FrozenContainer frozen : frozenCopies.values()) {
                Collections.addAll(known, frozen.snapshot().items);
            }
            items = known;
        }
        return known.contains(element instanceof Map.Entry<?, ?> entry ? entry.getKey() : element);
    }

    private static Set<Object> newSet() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }
}

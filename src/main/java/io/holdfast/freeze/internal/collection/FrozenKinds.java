package io.holdfast.freeze.internal.collection;

import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Chooses the frozen collection that can stand where the user's code expects a given type. */
public final class FrozenKinds {
    /** The first that fits is taken. */
    private static final List<Kind> KINDS = List.of(
            new Kind(SortedMap.class, FrozenSortedMap.class, FrozenSortedMap::new),
            new Kind(Map.class, FrozenMap.class, FrozenMap::new),
            new Kind(SortedSet.class, FrozenSortedSet.class, FrozenSortedSet::new),
            new Kind(Set.class, FrozenSet.class, FrozenSet::new),
            new Kind(List.class, FrozenList.class, FrozenList::new),
            // A queue that is a list equals other lists, so its frozen form has to be both.
            subclass(List.class, LinkedList.class),
            new Kind(Queue.class, FrozenQueue.class, FrozenQueue::new),
            new Kind(Collection.class, FrozenCollection.class, FrozenCollection::new),
            new Kind(ConcurrentMap.class, FrozenConcurrentMap.class, FrozenConcurrentMap::new),
            // These three are for the sequenced interfaces.
            subclass(Map.class, LinkedHashMap.class),
            subclass(Set.class, LinkedHashSet.class),
            new Kind(Collection.class, FrozenQueue.class, FrozenQueue::new));

    private FrozenKinds() {}

    /** Tells whether some collection that is declared so can be frozen. */
    public static boolean existFor(Class<?> declared) {
        return FrozenSubclasses.existFor(declared) || KINDS.stream().anyMatch(kind -> kind.canBe(declared));
    }

    /** Tells whether the frozen form passes every cast that code could sensibly apply to this collection. */
    public static boolean survivesCasts(Object container) {
        Class<?> type = EmptyContainers.plainClass(container.getClass());
        return FrozenSubclasses.existFor(type)
                || (KnownTypes.isJdk(type)
                        && !(container instanceof EnumSet)
                        && (!Modifier.isPublic(type.getModifiers()) || type == ConcurrentHashMap.class));
    }

    /** A frozen collection over these very items, or null if none is of the declared type. */
    public static @Nullable FrozenContainer of(Snapshot snapshot, DeclaredType declared) {
        if (!snapshot.isReproducible()) {
            return null;
        }
        Class<?> expected = declared.erasure;
        if (declared.isOpen || (expected != Object.class && !expected.isInterface())) {
            Class<?> source = EmptyContainers.plainClass(snapshot.sourceType);
            if (FrozenSubclasses.existFor(source) && expected.isAssignableFrom(source)) {
                return FrozenSubclasses.of(source, snapshot);
            }
            if (declared.isOpen && source == ConcurrentHashMap.class) {
                return new FrozenConcurrentMap(snapshot);
            }
        }
        for (Kind kind : KINDS) {
            if (kind.source.isAssignableFrom(snapshot.sourceType) && kind.canBe(expected)) {
                return kind.wrap.apply(snapshot);
            }
        }
        return null;
    }

    private static Kind subclass(Class<?> source, Class<?> type) {
        return new Kind(source, type, snapshot -> FrozenSubclasses.of(type, snapshot));
    }

    private record Kind(Class<?> source, Class<?> frozenType, Function<Snapshot, FrozenContainer> wrap) {
        /** A JDK class stands here only for its interfaces. A subclass of the user's would be lost in it. */
        boolean canBe(Class<?> declared) {
            return declared.isAssignableFrom(frozenType)
                    && (declared.isInterface() || FrozenContainer.class.isAssignableFrom(frozenType));
        }
    }
}

package io.holdfast.freeze.internal.collection;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import org.jspecify.annotations.Nullable;

/** The reads of a frozen {@code LinkedHashMap}, with those that JDK 21 has added. A result of a newer type is an Object here. */
public final class FrozenLinkedMap extends FrozenMap {
    private static final long serialVersionUID = 1L;

    private transient volatile @Nullable Object sequencedKeys;

    FrozenLinkedMap(Snapshot snapshot) {
        super(snapshot);
    }

    public @Nullable Entry<@Nullable Object, @Nullable Object> firstEntry() {
        return isEmpty() ? null : entries().get(0);
    }

    public @Nullable Entry<@Nullable Object, @Nullable Object> lastEntry() {
        return isEmpty() ? null : entries().get(size() - 1);
    }

    /** Stands for {@code reversed()}. */
    public Object backwards() {
        return FrozenSubclasses.of(LinkedHashMap.class, snapshot.reversed());
    }

    public Object sequencedKeySet() {
        Object known = sequencedKeys;
        if (known == null) {
            known = FrozenSubclasses.of(LinkedHashSet.class, snapshot.keys());
            sequencedKeys = known;
        }
        return known;
    }

    public Object sequencedValues() {
        return Collections.unmodifiableList(valuesInOrder());
    }

    public Object sequencedEntrySet() {
        return FrozenSubclasses.of(LinkedHashSet.class, Snapshot.ofSet(entries().toArray()));
    }
}

package io.holdfast.freeze.internal.collection;

import com.esotericsoftware.kryo.DefaultSerializer;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A frozen set, in the order of its source and with its way of comparing elements. */
@DefaultSerializer(KryoSerializer.class)
public class FrozenSet extends FrozenCollection implements Set<@Nullable Object> {
    private static final long serialVersionUID = 1L;

    FrozenSet(Snapshot snapshot) {
        super(snapshot);
    }

    @Override
    public final boolean contains(@Nullable Object element) {
        return snapshot.index().containsKey(element);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other == this || snapshot.index().keySet().equals(other);
    }

    @Override
    public final int hashCode() {
        return snapshot.index().keySet().hashCode();
    }
}

package io.holdfast.freeze.internal.collection;

import com.esotericsoftware.kryo.DefaultSerializer;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** A frozen {@code ConcurrentMap}. */
@DefaultSerializer(KryoSerializer.class)
final class FrozenConcurrentMap extends FrozenMap implements ConcurrentMap<@Nullable Object, @Nullable Object> {
    private static final long serialVersionUID = 1L;

    FrozenConcurrentMap(Snapshot snapshot) {
        super(snapshot);
    }
}

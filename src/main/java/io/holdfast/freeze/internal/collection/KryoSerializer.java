package io.holdfast.freeze.internal.collection;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Lets Kryo read and copy a frozen collection as a writable one of the kind that it was made from, as Java serialization
 * does. Only Kryo's own annotation names this class, so it is never loaded where Kryo is absent.
 *
 * <p>The empty container comes before its items, so that an item can refer back to it.
 */
public final class KryoSerializer extends Serializer<Object> {
    @Override
    public void write(Kryo kryo, Output output, Object frozen) {
        Snapshot snapshot = ((FrozenContainer) frozen).snapshot();
        kryo.writeClassAndObject(output, snapshot.blank());
        output.writeVarInt(snapshot.items.length, true);
        for (Object item : snapshot.items) {
            kryo.writeClassAndObject(output, item);
        }
    }

    @Override
    public Object read(Kryo kryo, Input input, Class<?> type) {
        Object container = kryo.readClassAndObject(input);
        kryo.reference(container);
        @Nullable Object[] items = new Object[input.readVarInt(true)];
        Arrays.setAll(items, i -> kryo.readClassAndObject(input));
        return Snapshot.fill(container, items);
    }

    @Override
    public Object copy(Kryo kryo, Object frozen) {
        Snapshot snapshot = ((FrozenContainer) frozen).snapshot();
        Object container = snapshot.blank();
        kryo.reference(container);
        @Nullable Object[] items = new Object[snapshot.items.length];
        Arrays.setAll(items, i -> kryo.copy(snapshot.items[i]));
        return Snapshot.fill(container, items);
    }
}

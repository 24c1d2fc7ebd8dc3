package io.holdfast.freeze.internal.collection;

import com.esotericsoftware.kryo.DefaultSerializer;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A frozen map, in the order of its source and with its way of comparing keys.
 *
 * <p>It does not extend {@code AbstractMap}, because XStream refuses a class that inherits fields which the JDK hides.
 */
@DefaultSerializer(KryoSerializer.class)
public class FrozenMap implements Map<@Nullable Object, @Nullable Object>, FrozenContainer {
    private static final long serialVersionUID = 1L;

    final transient Snapshot snapshot;
    private transient @Nullable FrozenSet keys;

    FrozenMap(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    @Override
    public final Snapshot snapshot() {
        return snapshot;
    }

    @Override
    public final int size() {
        return snapshot.size();
    }

    @Override
    public final boolean isEmpty() {
        return size() == 0;
    }

    @Override
    public final boolean containsValue(@Nullable Object value) {
        return valuesInOrder().contains(value);
    }

    @Override
    public final String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        forEach((key, value) -> text.add(shown(key) + "=" + shown(value)));
        return text.toString();
    }

    @Override
    public final @Nullable Object get(@Nullable Object key) {
        return snapshot.index().get(key);
    }

    @Override
    public final boolean containsKey(@Nullable Object key) {
        return snapshot.index().containsKey(key);
    }

    @Override
    public final int hashCode() {
        return snapshot.index().hashCode();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other == this || snapshot.index().equals(other);
    }

    @Override
    public Set<@Nullable Object> keySet() {
        FrozenSet known = keys;
        if (known == null) {
            known = new FrozenSet(snapshot.keys());
            keys = known;
        }
        return known;
    }

    @Override
    public final Collection<@Nullable Object> values() {
        return Collections.unmodifiableCollection(valuesInOrder());
    }

    @Override
    public final Set<Entry<@Nullable Object, @Nullable Object>> entrySet() {
        return Collections.unmodifiableSet(new Entries());
    }

    @Override
    public final @Nullable Object put(@Nullable Object key, @Nullable Object value) {
        throw FrozenContainer.refusal();
    }

    @Override
    public final void putAll(Map<?, ?> entries) {
        throw FrozenContainer.refusal();
    }

    @Override
    public final @Nullable Object putIfAbsent(@Nullable Object key, @Nullable Object value) {
        throw FrozenContainer.refusal();
    }

    @Override
    public final @Nullable Object remove(@Nullable Object key) {
        throw FrozenContainer.refusal();
    }

    @Override
    public final boolean remove(@Nullable Object key, @Nullable Object value) {
        throw FrozenContainer.refusal();
    }

    @Override
    public final @Nullable Object replace(@Nullable Object key, @Nullable Object value) {
        throw FrozenContainer.refusal();
    }

    @Override
    public final boolean replace(@Nullable Object key, @Nullable Object oldValue, @Nullable Object newValue) {
        throw FrozenContainer.refusal();
    }

    @Override
    public final void replaceAll(BiFunction<? super @Nullable Object, ? super @Nullable Object, ?> function) {
        throw FrozenContainer.refusal();
    }

    @Override
    public final @Nullable Object compute(
            @Nullable Object key, BiFunction<? super @Nullable Object, ? super @Nullable Object, ?> function) {
        throw FrozenContainer.refusal();
    }

    @Override
    public final @Nullable Object computeIfAbsent(
            @Nullable Object key, Function<? super @Nullable Object, ?> function) {
        throw FrozenContainer.refusal();
    }

    @Override
    public final @Nullable Object computeIfPresent(
            @Nullable Object key, BiFunction<? super @Nullable Object, ? super @Nullable Object, ?> function) {
        throw FrozenContainer.refusal();
    }

    @Override
    public final @Nullable Object merge(
            @Nullable Object key,
            @Nullable Object value,
            BiFunction<? super @Nullable Object, ? super @Nullable Object, ?> function) {
        throw FrozenContainer.refusal();
    }

    @Override
    public final void clear() {
        throw FrozenContainer.refusal();
    }

    final Object writeReplace() {
        return snapshot.writable();
    }

    private String shown(@Nullable Object item) {
        return item == this ? "(this Map)" : String.valueOf(item);
    }

    final List<Entry<@Nullable Object, @Nullable Object>> entries() {
        return each(at -> new AbstractMap.SimpleImmutableEntry<>(snapshot.items[at], snapshot.items[at + 1]));
    }

    final List<@Nullable Object> valuesInOrder() {
        return this.<@Nullable Object>each(at -> snapshot.items[at + 1]);
    }

    /** A view with one element for each entry, which is made from the position of its key among the items. */
    private <T extends @Nullable Object> List<T> each(IntFunction<T> element) {
        return new AbstractList<>() {
            @Override
            public int size() {
                return snapshot.size();
            }

            @Override
            public T get(int index) {
                return element.apply(2 * index);
            }
        };
    }

    private final class Entries extends AbstractSet<Entry<@Nullable Object, @Nullable Object>> {
        @Override
        public int size() {
            return snapshot.size();
        }

        @Override
        public boolean contains(@Nullable Object entry) {
            return snapshot.index().entrySet().contains(entry);
        }

        @Override
        public Iterator<Entry<@Nullable Object, @Nullable Object>> iterator() {
            return entries().iterator();
        }

        @Override
        public Spliterator<Entry<@Nullable Object, @Nullable Object>> spliterator() {
            return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.IMMUTABLE);
        }
    }
}

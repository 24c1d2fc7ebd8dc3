package io.holdfast.freeze.internal.collection;

import com.esotericsoftware.kryo.DefaultSerializer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A frozen list. */
@DefaultSerializer(KryoSerializer.class)
public class FrozenList extends FrozenCollection implements List<@Nullable Object>, RandomAccess {
    private static final long serialVersionUID = 1L;

    FrozenList(Snapshot snapshot) {
        super(snapshot);
    }

    @Override
    public @Nullable Object get(int index) {
        return asList().get(index);
    }

    @Override
    public int indexOf(@Nullable Object element) {
        return asList().indexOf(element);
    }

    @Override
    public int lastIndexOf(@Nullable Object element) {
        return asList().lastIndexOf(element);
    }

    @Override
    public ListIterator<@Nullable Object> listIterator() {
        return asList().listIterator();
    }

    @Override
    public ListIterator<@Nullable Object> listIterator(int index) {
        return asList().listIterator(index);
    }

    @Override
    public List<@Nullable Object> subList(int from, int to) {
        return asList().subList(from, to);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || asList().equals(other);
    }

    @Override
    public int hashCode() {
        return asList().hashCode();
    }

    @Override
    public @Nullable Object set(int index, @Nullable Object element) {
        throw FrozenContainer.refusal();
    }

    @Override
    public void add(int index, @Nullable Object element) {
        throw FrozenContainer.refusal();
    }

    @Override
    public @Nullable Object remove(int index) {
        throw FrozenContainer.refusal();
    }

    @Override
    public boolean addAll(int index, Collection<?> elements) {
        throw FrozenContainer.refusal();
    }

    @Override
    public void replaceAll(UnaryOperator<@Nullable Object> operator) {
        throw FrozenContainer.refusal();
    }

    @Override
    public void sort(@Nullable Comparator<? super @Nullable Object> comparator) {
        throw FrozenContainer.refusal();
    }
}

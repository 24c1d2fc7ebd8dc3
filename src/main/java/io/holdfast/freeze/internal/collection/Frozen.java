package io.holdfast.freeze.internal.collection;

import com.esotericsoftware.kryo.DefaultSerializer;

/**
 * Lends a name to each class that {@link FrozenSubclasses} generates. Kryo writes that name, and must find a class of it
 * in a process that has generated none.
 */
final class Frozen {
    private Frozen() {}

    static String nameFor(Class<?> base) {
        return Frozen.class.getName() + "$Of" + base.getSimpleName();
    }

    @DefaultSerializer(KryoSerializer.class)
    static final class OfArrayList {}

    @DefaultSerializer(KryoSerializer.class)
    static final class OfLinkedList {}

    @DefaultSerializer(KryoSerializer.class)
    static final class OfArrayDeque {}

    @DefaultSerializer(KryoSerializer.class)
    static final class OfHashSet {}

    @DefaultSerializer(KryoSerializer.class)
    static final class OfLinkedHashSet {}

    @DefaultSerializer(KryoSerializer.class)
    static final class OfTreeSet {}

    @DefaultSerializer(KryoSerializer.class)
    static final class OfHashMap {}

    @DefaultSerializer(KryoSerializer.class)
    static final class OfLinkedHashMap {}

    @DefaultSerializer(KryoSerializer.class)
    static final class OfTreeMap {}

    @DefaultSerializer(KryoSerializer.class)
    static final class OfProperties {}
}

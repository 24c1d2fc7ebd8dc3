package io.holdfast.freeze.internal.copy;

import io.holdfast.freeze.internal.ClassShape;
import io.holdfast.freeze.internal.FieldInfo;
import io.holdfast.freeze.internal.collection.KnownTypes;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.callback.FeatureCallbacks.Dependents;
import io.holdfast.internal.callback.HiddenInput;
import io.holdfast.internal.reflect.ClassCache;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a copy would otherwise work out again for each object of a class. */
final class CopyPlan {
    private static final ClassCache<CopyPlan> PLANS = new ClassCache<>(CopyPlan::new);

    final ClassShape shape;
    final boolean jdk;
    final boolean record;

    /** It is {@code Optional} or an immutable map entry. */
    final boolean holder;

    /** It is a collection or map that is copied by its contents. */
    final boolean container;

    /** Its fields are all of its state, and are within reach. */
    final boolean copiedByFields;

    /**
     * The fields that are the items of a node. A record's constructor needs all; any other copy takes scalars at once.
     */
    final FieldInfo[] itemFields;

    private final FieldInfo[] fields;

    private CopyPlan(Class<?> type) {
        shape = ClassShape.of(type);
        jdk = KnownTypes.isJdk(type);
        record = type.isRecord();
        holder = type == Optional.class || (Map.Entry.class.isAssignableFrom(type) && KnownTypes.isFixed(type));
        container = !shape.freezable && (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type));
        copiedByFields = !type.isHidden()
                && (shape.freezable || shape.listable)
                && shape.fields.stream().noneMatch(FieldInfo::isHidden);
        fields = shape.fields.toArray(FieldInfo[]::new);
        itemFields =
                shape.fields.stream().filter(info -> record || !info.scalar).toArray(FieldInfo[]::new);
    }

    static CopyPlan of(Class<?> type) {
        return PLANS.get(type);
    }

    /** Gives the values of the {@link #itemFields}, and copies the other fields to the shell. A record has no shell. */
    @Nullable
    Object[] takeApart(Object source, @Nullable Object shell) {
        if (HiddenInput.mayBeComputing()) {
            Inputs.OF_CLASS.get(source.getClass()).forEach(input -> input.read(source));
        }
        @Nullable Object[] items = itemFields.length == 0 ? CopyNode.NO_ITEMS : new Object[itemFields.length];
        int next = 0;
        for (FieldInfo info : fields) {
            if (shell != null && info.scalar) {
                info.copy(source, shell);
            } else {
                items[next++] = info.read(source);
            }
        }
        return items;
    }

    /** The fields that a computed method depends on once it has copied the object. */
    private static final class Inputs {
        static final ClassCache<List<Dependents>> OF_CLASS =
                new ClassCache<>(type -> ClassShape.of(type).fields.stream()
                        .flatMap(info -> Stream.ofNullable(Callbacks.dependents(info.field)))
                        .toList());
    }
}

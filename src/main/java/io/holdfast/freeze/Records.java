package io.holdfast.freeze;

import io.holdfast.internal.Access;
import io.holdfast.internal.Cell;
import io.holdfast.internal.States;
import io.holdfast.internal.Throwables;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records, whose fields nothing but their canonical constructor can assign. */
final class Records {
    private static final ClassValue<Constructor<?>> CANONICAL = new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> type) {
            try {
                return Access.open(type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new)));
            } catch (NoSuchMethodException e) {
                throw new LinkageError(e.getMessage(), e);
            }
        }
    };

    private Records() {}

    static Object construct(Class<?> type, @Nullable Object[] components) {
        try {
            return CANONICAL.get(type).newInstance(components);
        } catch (InvocationTargetException e) {
            throw Throwables.rethrow(e.getTargetException());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    /**
     * The object on which to run a record's generated {@code equals}, {@code hashCode} and {@code toString}.
     *
     * <p>Those read the fields through method handles, past the {@link Views}, and would show a change made through a
     * reference from before the freeze. So they run on a private twin, which is made from the views on first need.
     */
    static @Nullable Object standIn(@Nullable Object record) {
        if (!(record instanceof Record) || !Layout.of(record.getClass()).guarded || !Views.existFor(record)) {
            return record;
        }
        if (States.find(record, Twin.class, 0) instanceof Twin known) {
            return known.record;
        }
        List<Part> parts = Layout.of(record.getClass()).parts;
        @Nullable Object[] components = new Object[parts.size()];
        for (int i = 0; i < components.length; i++) {
            Object shown = parts.get(i).read(record);
            // A compact constructor may sort its argument in place.
            components[i] =
                    shown instanceof FrozenContainer frozen ? frozen.snapshot().writable() : shown;
        }
        Twin twin = new Twin(construct(record.getClass(), components));
        States.add(twin.record, twin);
        return States.add(record, twin).record;
    }

    private static final class Twin extends Cell {
        final Object record;

        Twin(Object record) {
            super(Twin.class, 0);
            this.record = record;
        }
    }
}

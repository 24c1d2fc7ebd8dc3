package io.holdfast.freeze.internal.collection;

import io.holdfast.internal.callback.ContainerCopies;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.Reflection;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What freezing knows about the kinds of collections, as a service for other features. */
public final class ShallowCopies implements ContainerCopies {
    private static final ClassCache<Optional<Method>> CLONE = new ClassCache<>(ShallowCopies::cloneMethod);

    public ShallowCopies() {}

    @Override
    public boolean isFixed(Class<?> type) {
        return FrozenContainer.class.isAssignableFrom(type) || KnownTypes.isFixed(type);
    }

    @Override
    public @Nullable Object copy(Object container) {
        if (container.getClass() == ArrayList.class) {
            return new ArrayList<>((List<?>) container);
        }
        Method clone = CLONE.get(container.getClass()).orElse(null);
        if (clone != null) {
            return Reflection.run(() -> clone.invoke(container));
        }
        Snapshot snapshot = Snapshot.of(container);
        return snapshot.hasFaithfulBlank() ? snapshot.writable() : null;
    }

    @Override
    public Items itemsOf(Object container) {
        return new SnapshotItems(Snapshot.of(container));
    }

    /** Only a clone keeps the overrides of the user's subclass, and the access order of a {@code LinkedHashMap}. */
    private static Optional<Method> cloneMethod(Class<?> type) {
        if (!KnownTypes.extendsJdkCollection(type) || (KnownTypes.isJdk(type) && type != LinkedHashMap.class)) {
            return Optional.empty();
        }
        return Stream.of(KnownTypes.jdkBaseOf(type).getMethods())
                .filter(method -> method.getName().equals("clone") && method.getParameterCount() == 0)
                .findFirst();
    }

    private static final class SnapshotItems implements Items {
        private final Snapshot snapshot;

        SnapshotItems(Snapshot snapshot) {
            this.snapshot = snapshot;
        }

        @Override
        public @Nullable Object[] all() {
            return snapshot.items;
        }

        @Override
        public Object toContainer() {
            return snapshot.writable();
        }

        @Override
        public void fill(Object container) {
            snapshot.fill(container);
        }
    }
}

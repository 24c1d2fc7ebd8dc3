package io.holdfast.change;

import java.util.List;

/**
 * {@code instanceof} for an interface. On JDK 17 a failing one scans all the class's interfaces, which takes as long as
 * firing an event. The answers kept are the JDK's own objects, so one on a JDK class pins no class loader.
 */
final class TypeTest extends ClassValue<Boolean> {
    static final TypeTest TRACKED = new TypeTest(Tracked.class);
    static final TypeTest WATCHED = new TypeTest(Tracked.class, ObservableBean.class);

    private final List<Class<?>> anyOf;

    private TypeTest(Class<?>... anyOf) {
        this.anyOf = List.of(anyOf);
    }

    boolean matches(Object object) {
        return get(object.getClass());
    }

    @Override
    protected Boolean computeValue(Class<?> type) {
        return anyOf.stream().anyMatch(wanted -> wanted.isAssignableFrom(type));
    }
}

package io.holdfast.internal.state;

import io.holdfast.internal.reflect.ClassCache;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;

/** The states that a class keeps: that of its static members, and those of its enum constants. */
final class ClassStates implements Function<Class<?>, ConcurrentMap<Object, State>> {
    private static final ClassCache<ConcurrentMap<Object, State>> OF_CLASS = new ClassCache<>(new ClassStates());

    private ClassStates() {}

    static State of(Object owner) {
        Class<?> home = owner instanceof Enum<?> constant ? constant.getDeclaringClass() : Subjects.classOf(owner);
        if (home != owner && !home.isEnum()) {
            throw Subjects.unprepared(home);
        }
        // Classes and enum constants hash by identity, so no code of the user's runs here.
        ConcurrentMap<Object, State> states = OF_CLASS.get(home);
        State state = states.get(owner);
        if (state != null) {
            return state;
        }
        State created = new State(owner, 0, null);
        return Objects.requireNonNullElse(states.putIfAbsent(owner, created), created);
    }

    @Override
    public ConcurrentMap<Object, State> apply(Class<?> type) {
        return new ConcurrentHashMap<>(2);
    }
}

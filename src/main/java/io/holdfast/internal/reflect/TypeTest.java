package io.holdfast.internal.reflect;

import java.util.List;

/** {@code instanceof} for interfaces. On JDK 17 a failing one scans all the class's interfaces, which takes far longer. */
public record TypeTest(ClassCache<Boolean> answers) {
    /** Matches an instance of any of these. */
    public TypeTest(List<Class<?>> anyOf) {
        this(new ClassCache<>(type -> anyOf.stream().anyMatch(wanted -> wanted.isAssignableFrom(type))));
    }

    public boolean matches(Object object) {
        return answers.get(object.getClass());
    }
}

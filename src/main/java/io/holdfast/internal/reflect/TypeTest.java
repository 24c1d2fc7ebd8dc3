package io.holdfast.internal.reflect;

import java.util.List;
import java.util.function.Function;

/** {@code instanceof} for interfaces. On JDK 17 a failing one scans all the class's interfaces, which takes far longer. */
public record TypeTest(ClassCache<Boolean> answers) {
    /** Matches an instance of any of these. */
    public TypeTest(List<Class<?>> anyOf) {
        this(new ClassCache<>(new Function<>() {
            @Override
            public Boolean apply(Class<?> type) {
                for (Class<?> wanted : anyOf) {
                    if (wanted.isAssignableFrom(type)) {
                        return true;
                    }
                }
                return false;
            }
        }));
    }

    public boolean matches(Object object) {
        return answers.get(object.getClass());
    }
}

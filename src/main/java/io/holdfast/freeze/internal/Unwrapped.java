package io.holdfast.freeze.internal;

import io.holdfast.freeze.internal.collection.DeclaredType;
import java.util.Optional;

/** What lies inside any number of {@code Optional}s, which may be none. An empty one counts as content. */
record Unwrapped(Object content, DeclaredType declared, int optionals) {
    static Unwrapped of(Object value, DeclaredType declared) {
        Object content = value;
        DeclaredType type = declared;
        int optionals = 0;
        while (content instanceof Optional<?> present && present.isPresent()) {
            content = present.get();
            type = type.argument(0);
            optionals++;
        }
        return new Unwrapped(content, type, optionals);
    }

    static Object wrap(Object content, int optionals) {
        Object wrapped = content;
        for (int i = 0; i < optionals; i++) {
            wrapped = Optional.of(wrapped);
        }
        return wrapped;
    }
}

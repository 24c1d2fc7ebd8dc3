package io.holdfast.test.reactive;

import io.holdfast.internal.reflect.Reflection;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Counts the objects of Holdfast and its tests that an object keeps alive through fields and arrays. */
final class Retained {
    private Retained() {}

    static int behind(Object root) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Object> open = new ArrayList<>(List.of(root));
        while (!open.isEmpty()) {
            Object next = open.remove(open.size() - 1);
            if (next instanceof Object[] array) {
                Collections.addAll(open, array);
            } else if (next != null && next.getClass().getName().startsWith("io.holdfast.") && seen.add(next)) {
                for (Class<?> type = next.getClass(); type != null; type = type.getSuperclass()) {
                    Stream.of(type.getDeclaredFields())
                            .filter(field -> !Modifier.isStatic(field.getModifiers()) && field.trySetAccessible())
                            .forEach(field -> open.add(Reflection.read(field, next)));
                }
            }
        }
        return seen.size();
    }
}

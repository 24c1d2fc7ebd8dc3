package io.holdfast.internal.collection;

import io.holdfast.internal.reflect.Reflection;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Answers the calls on a watched collection, or on a part of it such as a {@code subList} or a {@code keySet}. */
final class View implements InvocationHandler {
    private static final @Nullable Object[] NO_ARGUMENTS = {};

    final Contents contents;

    private final Object delegate;

    /** Whether the elements are a map's entries, which can edit the map and so must not be handed out as they are. */
    private final boolean ofEntries;

    View(Contents contents, Object delegate, boolean ofEntries) {
        this.contents = contents;
        this.delegate = delegate;
        this.ofEntries = ofEntries;
    }

    /** Tells whether this shows the field's collection itself, and not a part of it. */
    boolean isWhole() {
        return delegate == contents.backing;
    }

    Object plain() {
        contents.read();
        return ofEntries ? new LinkedHashSet<>(entries()) : delegate;
    }

    Object plainCopy() {
        Object plain = plain();
        Object copy = Containers.independentCopy(plain);
        return copy != null ? copy : Containers.snapshot(plain).toContainer();
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given) {
        @Nullable Object[] arguments = given == null ? NO_ARGUMENTS : given;
        if (arguments.length == 1 && arguments[0] instanceof Probe probe) {
            probe.found = this;
            return true;
        }
        Operation operation = Operation.of(method);
        if (operation == Operation.REPLACE_FOR_SERIALIZATION) {
            return plainCopy();
        }
        if (operation.takesAContainer && arguments[0] == proxy) {
            arguments[0] = delegate;
        }
        if (ofEntries && method.getName().equals("removeIf") && arguments[0] != null) {
            arguments[0] = onEntries(arguments[0]);
        }
        if (operation.edits()) {
            return contents.edit(
                    new CallEffect(operation, method, delegate, arguments, ofEntries), () -> call(method, arguments));
        }
        contents.read();
        Object result = ofEntries ? readEntries(method, arguments) : call(method, arguments);
        contents.afterRead();
        if (result == null || operation.kind == Operation.Kind.READ) {
            return result;
        }
        if (operation.kind == Operation.Kind.ITERATOR) {
            return ViewIterator.of(contents, (Iterator<?>) result, ofEntries);
        }
        boolean entries = ofEntries || method.getName().endsWith("ntrySet");
        return Views.create(contents, result, method.getReturnType(), entries);
    }

    private @Nullable Object readEntries(Method method, @Nullable Object[] arguments) {
        return switch (method.getName()) {
            case "toArray" -> Reflection.call(entries(), ofCollection(method), arguments);
            case "stream" -> entries().stream();
            case "parallelStream" -> entries().parallelStream();
            case "spliterator" -> new LinkedHashSet<>(entries()).spliterator();
            case "forEach" ->
                call(method, new @Nullable Object[] {arguments[0] == null ? null : toEntries(arguments[0])});
            case "getFirst", "getLast" -> ViewEntry.of(contents, call(method, arguments));
            default -> call(method, arguments);
        };
    }

    private static Method ofCollection(Method method) {
        return Reflection.run(() -> Collection.class.getMethod(method.getName(), method.getParameterTypes()));
    }

    private List<@Nullable Object> entries() {
        List<@Nullable Object> entries = new ArrayList<>();
        ((Collection<?>) delegate).forEach(entry -> entries.add(ViewEntry.of(contents, entry)));
        return entries;
    }

    @SuppressWarnings("unchecked") // The user's predicate takes the entries of this map.
    private Predicate<Map.Entry<?, ?>> onEntries(Object predicate) {
        return entry -> ((Predicate<@Nullable Object>) predicate).test(ViewEntry.of(contents, entry));
    }

    @SuppressWarnings("unchecked") // The user's consumer takes the entries of this map.
    private Consumer<Map.Entry<?, ?>> toEntries(Object consumer) {
        return entry -> ((Consumer<@Nullable Object>) consumer).accept(ViewEntry.of(contents, entry));
    }

    private @Nullable Object call(Method method, @Nullable Object[] arguments) {
        Object monitor = contents.monitor();
        if (monitor == null) {
            return Reflection.call(delegate, method, arguments);
        }
        synchronized (monitor) {
            return Reflection.call(delegate, method, arguments);
        }
    }
}

package io.holdfast.internal.collection;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The effect of one call that edits a view. It looks at as little of the collection as the method can touch. */
final class CallEffect implements Effect {
    private final Operation operation;
    private final String name;
    private final Object target;
    private final @Nullable Object[] arguments;

    /** Whether the call adds to a map's entry set. A concurrent map allows that, and it may replace a value. */
    private final boolean addsEntries;

    CallEffect(Operation operation, Method method, Object target, @Nullable Object[] arguments, boolean ofEntries) {
        this.addsEntries = ofEntries && method.getName().startsWith("add");
        this.operation = operation;
        this.name = method.getName();
        this.target = target;
        this.arguments = arguments;
    }

    @Override
    public BooleanSupplier observe(Object backing) {
        Supplier<@Nullable Object[]> touched = () -> touched(backing);
        @Nullable Object[] before = touched.get();
        return () -> !Equality.areSame(before, touched.get());
    }

    @Override
    public List<@Nullable Object> offered() {
        if (!operation.inserts) {
            return List.of();
        }
        List<@Nullable Object> offered = new ArrayList<>();
        for (Object argument : arguments) {
            if (name.endsWith("All") && argument != null && Containers.isContainer(argument)) {
                Collections.addAll(offered, Containers.itemsOf(argument));
            } else {
                offered.add(argument);
            }
        }
        return offered;
    }

    @Override
    public List<@Nullable Object> produced(Object backing) {
        if (name.startsWith("compute") || name.equals("merge")) {
            return Collections.singletonList(((Map<?, ?>) target).get(arguments[0]));
        }
        return name.equals("replaceAll") || addsEntries ? Arrays.asList(Containers.itemsOf(backing)) : List.of();
    }

    @Override
    public boolean mayBlock() {
        return operation.mayBlock;
    }

    /**
     * A snapshot of the part that the call can change: the size for {@code add(e)}, one element for {@code set(i, e)}.
     */
    private @Nullable Object[] touched(Object backing) {
        int size = backing instanceof Map<?, ?> map ? map.size() : ((Collection<?>) backing).size();
        return switch (addsEntries ? Operation.Kind.ANY_EDIT : operation.kind) {
            case RESIZE -> new Object[] {size};
            case ONE_POSITION ->
                new @Nullable Object[] {arguments[0] instanceof Integer index ? ((List<?>) target).get(index) : null};
            case ONE_KEY -> valuesAt(Collections.singletonList(arguments[0]), size);
            case SOME_KEYS -> valuesAt(arguments[0] instanceof Map<?, ?> map ? map.keySet() : List.of(), size);
            default -> Containers.itemsOf(backing);
        };
    }

    private @Nullable Object[] valuesAt(Collection<?> keys, int size) {
        Map<?, ?> map = (Map<?, ?>) target;
        List<@Nullable Object> found = new ArrayList<>();
        found.add(size);
        for (Object key : keys.toArray()) {
            found.add(map.containsKey(key));
            found.add(map.get(key));
        }
        return found.toArray();
    }
}

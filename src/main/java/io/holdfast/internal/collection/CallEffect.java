package io.holdfast.internal.collection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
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

    CallEffect(Operation operation, Object target, @Nullable Object[] arguments, boolean ofEntries) {
        this.operation = operation;
        this.name = operation.method.getName();
        this.addsEntries = ofEntries && operation.addsKeys;
        this.target = target;
        this.arguments = arguments;
    }

    @Override
    public BooleanSupplier observe(Contents contents) {
        Supplier<@Nullable Object[]> touched = contents.isPredictable() ? touched(contents.backing) : null;
        if (touched == null) {
            return () -> true;
        }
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
        if (addsEntries) {
            for (Object item : offered.toArray()) {
                if (item instanceof Map.Entry<?, ?> entry) {
                    Collections.addAll(offered, entry.getKey(), entry.getValue());
                }
            }
        }
        return offered;
    }

    @Override
    public List<@Nullable Object> produced(@Nullable Object result) {
        if (name.startsWith("compute") || name.equals("merge")) {
            return Collections.singletonList(result);
        }
        return name.equals("replaceAll") ? Arrays.asList(Containers.itemsOf(target)) : List.of();
    }

    @Override
    public boolean appendsTo(Object backing) {
        return target == backing
                && switch (name) {
                    case "add", "offer" -> arguments.length == 1;
                    case "addLast", "offerLast" -> !(target instanceof Set);
                    case "put", "putIfAbsent" -> target instanceof Map;
                    default -> false;
                };
    }

    @Override
    public boolean mayBlock() {
        return operation.mayBlock;
    }

    /** The elements that the call may add to a collection, or the keys that it may add to a map. */
    Collection<?> newKeys() {
        // A sorted collection refuses to add at an end, and a concurrent range checks the key of a replacement too.
        boolean sorted = target instanceof SortedSet || target instanceof SortedMap;
        boolean checked = operation.addsKeys
                ? !(sorted && operation.kind == Operation.Kind.ONE_END)
                : name.equals("replace") && target instanceof ConcurrentMap;
        if (!checked) {
            return List.of();
        }
        if (!name.endsWith("All")) {
            return Collections.singletonList(arguments[0]);
        }
        Object all = arguments[arguments.length - 1];
        return all instanceof Map<?, ?> map ? map.keySet() : all instanceof Collection<?> each ? each : List.of();
    }

    /**
     * Takes snapshots of the part that the call can change: the size for {@code add(e)}, one element for
     * {@code set(i, e)}. It gives null where a snapshot would take longer than the call.
     */
    private @Nullable Supplier<@Nullable Object[]> touched(Object backing) {
        return switch (operation.kind) {
            case RESIZE -> addsEntries ? null : () -> new Object[] {sizeOf(backing)};
            case ONE_END ->
                target instanceof Set || target instanceof Map ? null : () -> new Object[] {sizeOf(backing)};
            case ONE_POSITION ->
                () -> new @Nullable Object[] {
                    arguments[0] instanceof Integer index ? ((List<?>) target).get(index) : null
                };
            case ONE_KEY -> () -> valuesAt(Collections.singletonList(arguments[0]), backing);
            case SOME_KEYS -> () -> valuesAt(newKeys(), backing);
            case ALL_ELEMENTS -> () -> Containers.itemsOf(target);
            default -> null;
        };
    }

    private @Nullable Object[] valuesAt(Collection<?> keys, Object backing) {
        Map<?, ?> map = (Map<?, ?>) target;
        List<@Nullable Object> found = new ArrayList<>();
        found.add(sizeOf(backing));
        // These calls may enlarge the table although they add nothing, and that changes the order.
        if ((backing.getClass() == HashMap.class || backing instanceof ConcurrentHashMap)
                && (name.startsWith("compute") || name.equals("merge") || name.equals("putAll"))) {
            found.add(Containers.tableSize(map.keySet()));
        }
        for (Object key : keys.toArray()) {
            found.add(map.containsKey(key));
            found.add(map.get(key));
        }
        return found.toArray();
    }

    private static int sizeOf(Object container) {
        return container instanceof Map<?, ?> map ? map.size() : ((Collection<?>) container).size();
    }
}

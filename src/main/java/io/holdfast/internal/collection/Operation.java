package io.holdfast.internal.collection;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** What a method of the JDK's collection interfaces does. One that is unknown, from a later JDK, counts as an edit. */
final class Operation {
    private static final Set<String> READS = words("ceiling ceilingEntry ceilingKey comparator contains containsAll"
            + " containsKey containsValue element equals first firstEntry firstKey floor floorEntry floorKey forEach get"
            + " getFirst getLast getOrDefault getWaitingConsumerCount hasWaitingConsumer hashCode higher higherEntry"
            + " higherKey indexOf isEmpty last lastEntry lastIndexOf lastKey lower lowerEntry lowerKey parallelStream"
            + " peek peekFirst peekLast remainingCapacity size spliterator stream toArray toString");

    private static final Set<String> RESIZES = words(
            "add addAll clear drainTo offer offerFirst offerLast poll pollFirst"
                    + " pollFirstEntry pollLast pollLastEntry pop push put remove removeAll removeFirst removeFirstOccurrence"
                    + " removeIf removeLast removeLastOccurrence retainAll take takeFirst takeLast transfer tryTransfer");

    private static final Set<String> ON_ONE_KEY =
            words("compute computeIfAbsent computeIfPresent merge put putIfAbsent replace");

    private static final Set<String> ADD_A_KEY = words("compute computeIfAbsent merge");

    private static final Set<String> ON_CONTAINERS = words("containsAll drainTo equals putAll removeAll retainAll");

    private static final Map<Method, Operation> KNOWN = new HashMap<>();
    private static final List<Operation> BY_NUMBER = new CopyOnWriteArrayList<>();

    final Method method;

    /** How a generated method names this operation. */
    final int number;

    final Kind kind;

    /** Whether the first argument is a collection or map, which may be the very one that is called. */
    final boolean takesAContainer;

    /** Whether its arguments can become elements. */
    final boolean inserts;

    /** Whether it can add its first argument as an element or a key, or all that are in its last. */
    final boolean addsKeys;

    /** Whether it can wait for another thread. */
    final boolean mayBlock;

    private Operation(Method method, int number) {
        String name = method.getName();
        this.method = method;
        this.number = number;
        this.kind = kindOf(method);
        this.takesAContainer =
                ON_CONTAINERS.contains(name) || (name.equals("addAll") && method.getParameterCount() == 1);
        this.inserts = Stream.of("remove", "retain", "drain", "poll", "sort").noneMatch(name::startsWith);
        this.addsKeys = name.startsWith("add") || name.startsWith("put") || ADD_A_KEY.contains(name);
        this.mayBlock = List.of(method.getExceptionTypes()).contains(InterruptedException.class);
    }

    static synchronized Operation of(Method method) {
        Operation operation = KNOWN.get(method);
        if (operation == null) {
            operation = new Operation(method, BY_NUMBER.size());
            BY_NUMBER.add(operation);
            KNOWN.put(method, operation);
        }
        return operation;
    }

    static Operation numbered(int number) {
        return BY_NUMBER.get(number);
    }

    boolean edits() {
        return kind.compareTo(Kind.RESIZE) >= 0;
    }

    private static Kind kindOf(Method method) {
        String name = method.getName();
        if (Iterator.class.isAssignableFrom(method.getReturnType())) {
            return Kind.ITERATOR;
        }
        if (Views.canServe(method.getReturnType())) {
            return Kind.PART;
        }
        if (READS.contains(name)) {
            return Kind.READ;
        }
        if (Map.class.isAssignableFrom(method.getDeclaringClass()) && ON_ONE_KEY.contains(name)) {
            return Kind.ONE_KEY;
        }
        if (RESIZES.contains(name)) {
            return Kind.RESIZE;
        }
        return switch (name) {
            case "addFirst", "addLast", "putFirst", "putLast" -> Kind.ONE_END;
            case "set" -> Kind.ONE_POSITION;
            case "putAll" -> Kind.SOME_KEYS;
            case "sort", "replaceAll" -> Kind.ALL_ELEMENTS;
            default -> Kind.UNKNOWN;
        };
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }

    /** The order matters: {@link Operation#edits} takes {@code RESIZE} and all that follow it for edits. */
    enum Kind {
        READ,
        ITERATOR,

        /** Gives a view, such as {@code keySet()}. */
        PART,

        /** Only adds, or only removes. */
        RESIZE,

        /** Adds at one end. A set or a map may move an element there instead. */
        ONE_END,
        ONE_POSITION,
        ONE_KEY,
        SOME_KEYS,
        ALL_ELEMENTS,
        UNKNOWN
    }
}

package io.holdfast.internal.collection;

import io.holdfast.internal.reflect.IdentityCache;
import java.lang.reflect.Method;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What a method of the JDK's collection interfaces does. One that is unknown, from a later JDK, counts as an edit. */
final class Operation {
    static final Operation REPLACE_FOR_SERIALIZATION = new Operation(Kind.READ, false, false, false);

    private static final Set<String> READS = words("ceiling ceilingEntry ceilingKey comparator contains containsAll"
            + " containsKey containsValue element equals first firstEntry firstKey floor floorEntry floorKey forEach get"
            + " getFirst getLast getOrDefault getWaitingConsumerCount hasWaitingConsumer hashCode higher higherEntry"
            + " higherKey indexOf isEmpty last lastEntry lastIndexOf lastKey lower lowerEntry lowerKey parallelStream"
            + " peek peekFirst peekLast remainingCapacity size spliterator stream toArray toString");

    private static final Set<String> RESIZES =
            words("add addAll clear drainTo offer offerFirst offerLast poll pollFirst"
                    + " pollFirstEntry pollLast pollLastEntry pop push remove removeAll removeFirst removeFirstOccurrence"
                    + " removeIf removeLast removeLastOccurrence retainAll take takeFirst takeLast");

    private static final Set<String> ON_ONE_KEY =
            words("compute computeIfAbsent computeIfPresent merge put putIfAbsent replace");

    private static final Set<String> ON_CONTAINERS = words("containsAll drainTo equals putAll removeAll retainAll");

    private static final Map<Method, Operation> KNOWN = new ConcurrentHashMap<>();

    /**
     * A cache by identity in front of {@link #KNOWN}. A proxy class passes the same {@code Method} objects at every
     * call.
     */
    private static final IdentityCache<Operation> QUICK = new IdentityCache<>(1024);

    final Kind kind;

    /** Whether the first argument is a collection or map, which may be the very one that is called. */
    final boolean takesAContainer;

    /** Whether its arguments can become elements. */
    final boolean inserts;

    /** Whether it can wait for another thread. */
    final boolean mayBlock;

    private Operation(Kind kind, boolean takesAContainer, boolean inserts, boolean mayBlock) {
        this.kind = kind;
        this.takesAContainer = takesAContainer;
        this.inserts = inserts;
        this.mayBlock = mayBlock;
    }

    static Operation of(Method method) {
        IdentityCache.Entry<Operation> quick = QUICK.find(method);
        if (quick != null) {
            return quick.value();
        }
        Operation operation = KNOWN.computeIfAbsent(method, Operation::classify);
        QUICK.offer(Operation.class, method, operation);
        return operation;
    }

    boolean edits() {
        return kind.compareTo(Kind.RESIZE) >= 0;
    }

    private static Operation classify(Method method) {
        if (method.getDeclaringClass() == WatchedView.class) {
            return REPLACE_FOR_SERIALIZATION;
        }
        String name = method.getName();
        return new Operation(
                kindOf(method),
                ON_CONTAINERS.contains(name) || (name.equals("addAll") && method.getParameterCount() == 1),
                !name.matches("(remove|retain|drain|poll|sort).*"),
                List.of(method.getExceptionTypes()).contains(InterruptedException.class));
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
        if (RESIZES.contains(name)) {
            return Kind.RESIZE;
        }
        if (Map.class.isAssignableFrom(method.getDeclaringClass()) && ON_ONE_KEY.contains(name)) {
            return Kind.ONE_KEY;
        }
        return switch (name) {
            case "set" -> Kind.ONE_POSITION;
            case "putAll" -> Kind.SOME_KEYS;
            default -> Kind.ANY_EDIT;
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
        ONE_POSITION,
        ONE_KEY,
        SOME_KEYS,
        ANY_EDIT
    }
}

package io.holdfast.internal.collection;

import io.holdfast.internal.reflect.Reflection;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A watched collection as the user's code sees it, or a part of one, such as a {@code subList} or a {@code keySet}.
 * {@link ViewClasses} generates the subclasses, whose methods call {@link #read}, {@link #watch} and {@link #answer}.
 */
abstract class View {
    final transient Contents contents;
    final transient @Nullable Restriction restriction;

    private final transient Object delegate;

    /** Whether the elements are a map's entries, which can edit the map and so must not be handed out as they are. */
    private final transient boolean ofEntries;

    View(Contents contents, Object delegate, boolean ofEntries, @Nullable Restriction restriction) {
        this.contents = contents;
        this.delegate = delegate;
        this.ofEntries = ofEntries;
        this.restriction = restriction;
    }

    /** A view of the field's collection itself. */
    static View ofWhole(Contents contents, @Nullable Restriction restriction) {
        Object delegate = restriction == null ? contents.backing : restriction.applyTo(contents.backing);
        return create(contents.backing.getClass(), contents, delegate, false, restriction);
    }

    private static View create(
            Class<?> type, Contents contents, Object delegate, boolean ofEntries, @Nullable Restriction restriction) {
        boolean direct = !ofEntries && contents.readsNeedOnlyANote();
        return (View) Reflection.construct(ViewClasses.of(type, direct), contents, delegate, ofEntries, restriction);
    }

    /** Tells whether this shows the field's collection itself, and not a part of it. */
    final boolean isWhole() {
        return contents.view == this;
    }

    final Object plain() {
        contents.read();
        if (ofEntries) {
            return new LinkedHashSet<>(entries());
        }
        return isWhole() ? contents.backing : delegate;
    }

    final Object plainCopy() {
        Object plain = plain();
        Object copy = Containers.independentCopy(plain);
        return copy != null ? copy : Containers.snapshot(plain).toContainer();
    }

    /** Makes serialization write a plain collection. */
    protected final Object writeReplace() {
        return plainCopy();
    }

    /**
     * Notes a read, and gives the collection to read from.
     *
     * @param sought what the call looks for, if anything
     */
    final Object read(@Nullable Object sought) {
        if (sought instanceof Probe probe) {
            throw probe.foundIn(this);
        }
        contents.read();
        return delegate;
    }

    final Iterator<?> watch(Iterator<?> iterator) {
        return ViewIterator.of(contents, iterator, ofEntries);
    }

    /** Makes any call, which is given by the number of its {@link Operation}. */
    final @Nullable Object answer(int number, @Nullable Object[] arguments) {
        Operation operation = Operation.numbered(number);
        Method method = operation.method;
        if (operation.takesAContainer && arguments[0] == this) {
            arguments[0] = delegate;
        }
        if (operation.edits()) {
            return edit(operation, arguments);
        }
        read(arguments.length == 0 ? null : arguments[0]);
        Object result = ofEntries ? readEntries(method, arguments) : call(method, arguments);
        contents.afterRead();
        if (result == null || operation.kind == Operation.Kind.READ) {
            return result;
        }
        if (operation.kind == Operation.Kind.ITERATOR) {
            return watch((Iterator<?>) result);
        }
        boolean entries = ofEntries || method.getName().endsWith("ntrySet");
        Restriction ofPart = restriction == null ? null : restriction.ofPart(method, arguments);
        return create(result.getClass(), contents, result, entries, ofPart);
    }

    private @Nullable Object edit(Operation operation, @Nullable Object[] arguments) {
        if (ofEntries && operation.method.getName().equals("removeIf") && arguments[0] != null) {
            arguments[0] = onEntries(arguments[0]);
        }
        CallEffect effect = new CallEffect(operation, delegate, arguments, ofEntries);
        if (restriction != null) {
            effect.newKeys().forEach(restriction::admit);
        }
        return contents.edit(effect, () -> call(operation.method, arguments));
    }

    private @Nullable Object readEntries(Method method, @Nullable Object[] arguments) {
        return switch (method.getName()) {
            case "toArray" -> Reflection.call(entries(), ofCollection(method), arguments);
            case "stream" -> StreamSupport.stream(splitEntries(), false);
            case "parallelStream" -> StreamSupport.stream(splitEntries(), true);
            case "spliterator" -> splitEntries();
            case "forEach" ->
                call(method, new @Nullable Object[] {arguments[0] == null ? null : toEntries(arguments[0])});
            case "getFirst", "getLast" -> ViewEntry.of(contents, call(method, arguments));
            default -> call(method, arguments);
        };
    }

    private Spliterator<?> splitEntries() {
        Collection<?> entries = (Collection<?>) delegate;
        int traits = entries.spliterator().characteristics() & ~Spliterator.SORTED;
        return Spliterators.spliterator((Collection<?>) this, traits);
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

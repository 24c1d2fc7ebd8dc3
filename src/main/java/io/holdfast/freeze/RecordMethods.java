package io.holdfast.freeze;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Corrects the results of a frozen record's generated {@code equals}, {@code hashCode} and {@code toString}.
 *
 * <p>Those read the fields through method handles, past the {@link Views}, and would show a change made through a
 * reference from before the freeze. Nothing at run time tells them from the user's own, whose reads are woven and right.
 * So after such a change, a result is replaced only if it is what the generated method makes of the raw fields.
 */
final class RecordMethods {
    private static final Reader RAW = Part::held;
    private static final Reader SHOWN = Part::read;

    private RecordMethods() {}

    static int hashCode(Object record, int result) {
        return hasDrifted(record) && result == hash(record, RAW) ? hash(record, SHOWN) : result;
    }

    static String toString(Object record, String result) {
        return hasDrifted(record) && text(record, RAW).equals(result) ? text(record, SHOWN) : result;
    }

    static boolean equals(Object record, @Nullable Object other, boolean result) {
        if (other == null || other.getClass() != record.getClass() || !(hasDrifted(record) || hasDrifted(other))) {
            return result;
        }
        return result == areEqual(record, other, RAW) ? areEqual(record, other, SHOWN) : result;
    }

    private static boolean hasDrifted(Object record) {
        return Views.existFor(record)
                && !parts(record).stream().allMatch(part -> stillShows(part.held(record), part.read(record)));
    }

    /** Compares by identity, so that it runs none of the user's code. */
    private static boolean stillShows(@Nullable Object source, @Nullable Object frozen) {
        if (source == frozen) {
            return true;
        }
        if (source instanceof Optional<?> optional && frozen instanceof Optional<?> other) {
            return stillShows(optional.orElse(null), other.orElse(null));
        }
        return source != null
                && KnownTypes.isContainer(source)
                && frozen instanceof FrozenContainer copy
                && Arrays.equals(Snapshot.of(source).items, copy.snapshot().items, (a, b) -> stillShows(a, b) ? 0 : 1);
    }

    private static int hash(Object record, Reader reader) {
        int hash = 0;
        for (Part part : parts(record)) {
            hash = 31 * hash + Objects.hashCode(reader.apply(part, record));
        }
        return hash;
    }

    private static String text(Object record, Reader reader) {
        return parts(record).stream()
                .map(part -> part.field.getName() + "=" + reader.apply(part, record))
                .collect(Collectors.joining(", ", record.getClass().getSimpleName() + "[", "]"));
    }

    private static boolean areEqual(Object record, Object other, Reader reader) {
        return parts(record).stream()
                .allMatch(part -> Objects.equals(reader.apply(part, record), reader.apply(part, other)));
    }

    private static List<Part> parts(Object record) {
        return Layout.of(record.getClass()).parts;
    }

    private interface Reader extends BiFunction<Part, Object, @Nullable Object> {}
}

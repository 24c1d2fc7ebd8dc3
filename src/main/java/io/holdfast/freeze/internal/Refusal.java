package io.holdfast.freeze.internal;

import io.holdfast.MisuseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The obstacles that one freeze has met. */
final class Refusal {
    private static final int LISTED = 20;

    /** The first of each kind. A thousand order lines with the same fault must not hide a different fault. */
    private final Map<String, String> distinct = new LinkedHashMap<>();

    private final List<String> repeated = new ArrayList<>();
    private int count;

    void add(ObjectPath path, String obstacle) {
        count++;
        String kind = path.lastField() + " " + obstacle;
        if (!distinct.containsKey(kind)) {
            if (distinct.size() < LISTED) {
                distinct.put(kind, FreezeRules.CANNOT_FREEZE.message(path, obstacle));
            }
        } else if (repeated.size() < LISTED) {
            repeated.add(FreezeRules.CANNOT_FREEZE.message(path, obstacle));
        }
    }

    MisuseException exception() {
        String lines = Stream.concat(distinct.values().stream(), repeated.stream())
                .limit(LISTED)
                .collect(Collectors.joining("\n"));
        return new MisuseException(
                count <= LISTED
                        ? lines
                        : lines + "\nThese are " + LISTED + " of " + count + " obstacles."
                                + FreezeRules.CANNOT_FREEZE.tag());
    }
}

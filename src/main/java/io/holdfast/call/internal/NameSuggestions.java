package io.holdfast.call.internal;

import io.holdfast.internal.model.Element;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Lists the members that a name in an annotation may have meant. */
final class NameSuggestions {
    private static final int SHOWN = 3;
    private static final int LETTERS_PER_SLIP = 4;

    private NameSuggestions() {}

    /** The nearest by spelling, among those that would fit and those that are spelled much like the name. */
    static <E extends Element> String near(
            String name, List<E> members, Predicate<E> fits, Function<E, String> describe) {
        int slips = Math.max(1, name.length() / LETTERS_PER_SLIP);
        return listed(members.stream()
                .filter(member -> fits.test(member) || distance(name, member.name()) <= slips)
                .sorted(Comparator.<E>comparingInt(member -> distance(name, member.name()))
                        .thenComparing(fits::test, Comparator.reverseOrder())
                        .thenComparing(describe))
                .limit(SHOWN)
                .map(describe)
                .toList());
    }

    static String listed(List<String> descriptions) {
        return descriptions.isEmpty() ? "none" : String.join(", ", descriptions);
    }

    /** The Levenshtein distance, whatever the letter case. */
    private static int distance(String first, String second) {
        String from = first.toLowerCase(Locale.ROOT);
        String to = second.toLowerCase(Locale.ROOT);
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], diagonal));
            }
        }
        return row[to.length()];
    }
}

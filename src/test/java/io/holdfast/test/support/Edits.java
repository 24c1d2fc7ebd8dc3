package io.holdfast.test.support;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes a variant of a pom or a source. Each method fails if nothing matches, because the test would otherwise pass on the
 * original.
 */
public final class Edits {
    private Edits() {}

    /** Replaces each occurrence of a plain text. */
    public static String replace(String text, String from, String to) {
        return find(text, Pattern.quote(from)).replaceAll(Matcher.quoteReplacement(to));
    }

    /** Replaces the first match of a pattern, in which a dot matches a line break too. */
    public static String replaceFirst(String text, String regex, String replacement) {
        return find(text, regex).replaceFirst(replacement);
    }

    private static Matcher find(String text, String regex) {
        Matcher matcher = Pattern.compile(regex, Pattern.DOTALL).matcher(text);
        if (!matcher.find()) {
            throw new AssertionError("Nothing matches " + regex + " in:\n" + text);
        }
        return matcher;
    }
}

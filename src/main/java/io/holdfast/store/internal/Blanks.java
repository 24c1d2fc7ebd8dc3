package io.holdfast.store.internal;

/** The white space that may surround a typed value. */
final class Blanks {
    // Besides Java's white space: no-break spaces, the zero-width space and the byte-order mark, which come by pasting.
    private static final String INVISIBLE = "\u00A0\u2007\u202F\u200B\uFEFF";

    private Blanks() {}

    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || INVISIBLE.indexOf(c) >= 0;
    }
}

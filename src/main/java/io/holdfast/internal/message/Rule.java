package io.holdfast.internal.message;

import io.holdfast.MisuseException;
import io.holdfast.internal.model.Element;
import java.util.Locale;

/**
 * One kind of misuse, and its only wording. Keep it in a static final field: tests find rules that way, and hold each
 * {@code declare error} and the manual to them.
 *
 * @param id names the rule in messages and in the manual; it never changes
 * @param template a format string whose first {@code %s} is the member; it gives the problem, then the remedy
 * @param isWarning whether only the checker reports it, and lets the build pass
 */
public record Rule(String id, String template, boolean isWarning) {
    /** An error, which fails the build or the first use. */
    public Rule(String id, String template) {
        this(id, template, false);
    }

    /** A rule for code that may be wrong. It is reported like any other, and the user can silence it. */
    public static Rule warning(String id, String template) {
        return new Rule(id, template, true);
    }

    /** The message, ending in {@link #tag()}. */
    public String message(Object... memberAndDetails) {
        return String.format(Locale.ROOT, template, memberAndDetails) + tag();
    }

    /** How every message of this rule ends. */
    public String tag() {
        return " [" + id + "]";
    }

    /** This misuse, found while running. */
    public MisuseException misuse(Object... memberAndDetails) {
        return new MisuseException(message(memberAndDetails));
    }

    /** This misuse, found on a declaration. */
    public Finding at(Element element, Object... details) {
        Object[] arguments = new Object[details.length + 1];
        arguments[0] = element;
        System.arraycopy(details, 0, arguments, 1, details.length);
        return new Finding(this, element, message(arguments));
    }
}

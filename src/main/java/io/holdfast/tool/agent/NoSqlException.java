package io.holdfast.tool.agent;

import org.jspecify.annotations.Nullable;

/**
 * Takes the place of {@code SQLException} in the weave jar's ajc, which names it in a helper that unwraps exceptions. The
 * agent can then weave in a modular application that lacks the module {@code java.sql}. Nothing throws it.
 */
public final class NoSqlException extends Exception {
    private static final long serialVersionUID = 1L;

    private NoSqlException() {}

    public @Nullable NoSqlException getNextException() {
        return null;
    }
}

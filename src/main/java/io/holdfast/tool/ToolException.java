package io.holdfast.tool;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;

/**
 * An argument or a file that stands in the way of the checker or the weaver. The message names it, and is all that the
 * user sees.
 */
public final class ToolException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ToolException(String message) {
        super(message);
    }

    public ToolException(String message, Throwable cause) {
        super(message, cause);
    }

    public static ToolException unreadable(Object file, IOException cause) {
        return new ToolException(file + " " + problem(cause), cause);
    }

    private static String problem(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "does not exist.";
        }
        if (cause instanceof AccessDeniedException) {
            return "cannot be read: permission is denied.";
        }
        if (cause instanceof ZipException) {
            return "cannot be read, because the jar is broken or is not a jar: " + cause.getMessage() + ".";
        }
        return "cannot be read: " + cause.getMessage() + ".";
    }
}

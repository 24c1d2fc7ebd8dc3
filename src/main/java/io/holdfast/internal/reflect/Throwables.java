package io.holdfast.internal.reflect;

import org.jspecify.annotations.Nullable;

/** Lets the user's exceptions, checked ones too, pass through Holdfast unchanged. */
public final class Throwables {
    private Throwables() {}

    /** Throws its argument as it is. Write {@code throw rethrow(e)}, so that the compiler sees the end of the path. */
    @SuppressWarnings("unchecked") // The cast is erased, which is the point.
    public static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }

    /**
     * Runs every step, whatever the others throw, and then throws the first exception with the later ones suppressed.
     *
     * @param thrown what the caller is about to throw, if anything; it then carries the steps' exceptions
     */
    public static void runAll(Iterable<? extends Runnable> steps, @Nullable Throwable thrown) {
        Throwable first = thrown;
        for (Runnable step : steps) {
            try {
                step.run();
            } catch (Throwable failure) {
                if (first == null) {
                    first = failure;
                } else if (first != failure) {
                    first.addSuppressed(failure);
                }
            }
        }
        if (first != null && thrown == null) {
            throw rethrow(first);
        }
    }
}

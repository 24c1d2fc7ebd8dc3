package io.holdfast.internal.reflect;

/** Lets the user's exceptions, checked ones too, pass through Holdfast unchanged. */
public final class Throwables {
    private Throwables() {}

    /** Throws its argument as it is. Write {@code throw rethrow(e)}, so that the compiler sees the end of the path. */
    @SuppressWarnings("unchecked") // The cast is erased, which is the point.
    public static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }
}

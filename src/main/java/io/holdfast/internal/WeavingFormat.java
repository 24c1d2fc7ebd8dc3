package io.holdfast.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says which internals a {@link Woven} type links against. Format 1 had no stamp. This type must keep its name, so that
 * any release can read the stamp of any other.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface WeavingFormat {
    /** Raise this in a release that renames or changes anything that woven code uses, advice included. */
    int CURRENT = 7;

    int value();
}

package io.holdfast.internal;

import io.holdfast.internal.model.Marks;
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
    int CURRENT = Marks.CURRENT_FORMAT;

    int value();
}

package io.holdfast.internal.hidden;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The mark of a class whose constructors tell {@code Construction} where they begin and end. */
@Retention(RetentionPolicy.RUNTIME)
public @interface WovenWithConstruction {}

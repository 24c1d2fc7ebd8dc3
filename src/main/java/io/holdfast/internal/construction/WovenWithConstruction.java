package io.holdfast.internal.construction;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The receipt of a class whose constructors tell {@link Construction} where they begin and end. */
@Retention(RetentionPolicy.RUNTIME)
public @interface WovenWithConstruction {}

package io.holdfast.internal.hidden;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The receipt of a class whose constructors tell {@link io.holdfast.internal.construction.Construction} where they begin and end. */
@Retention(RetentionPolicy.RUNTIME)
public @interface WovenWithConstruction {}

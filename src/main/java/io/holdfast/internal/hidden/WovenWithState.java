package io.holdfast.internal.hidden;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The mark of a class that had the hidden field when it was woven, as its own or from a superclass. */
@Retention(RetentionPolicy.RUNTIME)
public @interface WovenWithState {}

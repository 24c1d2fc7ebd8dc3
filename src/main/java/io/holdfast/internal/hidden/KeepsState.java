package io.holdfast.internal.hidden;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Goes on an annotation of Holdfast's whose members need a {@code State}. A class gets the hidden field if that
 * annotation is on one of its instance methods, or on an instance field that is not final.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.ANNOTATION_TYPE)
public @interface KeepsState {}

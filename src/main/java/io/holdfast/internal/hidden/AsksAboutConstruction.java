package io.holdfast.internal.hidden;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Goes on a field annotation of Holdfast's whose rule calls {@code Construction.isUnderWay}. A class has its
 * construction tracked, and gets a state too, if that annotation is on an instance field that is not final.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.ANNOTATION_TYPE)
public @interface AsksAboutConstruction {}

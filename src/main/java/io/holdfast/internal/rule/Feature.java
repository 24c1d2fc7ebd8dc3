package io.holdfast.internal.rule;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Ties a public annotation or interface to its rules. They are found this way, so no list of features exists. It also goes
 * on the mark of an {@link ExpectedMark}, and on an aspect that advises fields.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Feature {
    /** The rules, in a class with a constructor without parameters. */
    Class<? extends Rules> value();
}

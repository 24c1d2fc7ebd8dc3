package io.holdfast.field;

import io.holdfast.field.internal.AccessorOnlyRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Hides a field even from the rest of its class. Only its own {@code getX}, {@code isX} and {@code setX}, declared in the
 * same class, and that class's constructors and initializers may read or write it. A lambda or a nested class inside one
 * of those may not.
 *
 * <p>Any other use fails the build at its line, in ajc or else in the checker, and throws
 * {@link io.holdfast.MisuseException} if it is run anyway.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@Feature(AccessorOnlyRules.class)
public @interface AccessorOnly {}

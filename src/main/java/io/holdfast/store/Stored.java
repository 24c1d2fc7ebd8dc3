package io.holdfast.store;

import io.holdfast.internal.construction.AsksAboutConstruction;
import io.holdfast.internal.rule.Feature;
import io.holdfast.store.internal.StoreRules;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps the value of an instance or static field in the class's {@link Store}. Every read asks the store and every write
 * goes to it. Nothing is cached, and a compound assignment is a read and a write, not an atomic step.
 *
 * <p>The field itself holds only the default, which is read while the key is absent. It is set by an assignment to an
 * instance field while its object is being constructed, or to a static field while its class is being initialized. Such
 * an assignment never reaches the store.
 *
 * <p>Reading a stored value that does not fit the field throws {@link io.holdfast.ViolationException}, which names the
 * key and both types. A number fits a wider type that holds every value of its own.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@Feature(StoreRules.class)
@AsksAboutConstruction
public @interface Stored {
    /** The key in the store. Empty stands for the field's name. */
    String key() default "";
}

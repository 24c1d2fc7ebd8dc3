package io.holdfast.store;

import io.holdfast.internal.rule.Feature;
import io.holdfast.store.internal.StoreRules;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the field, or the method without parameters, that gives the store of a class's {@link Stored} fields: a
 * {@code Map<String, Object>} or a {@link PropertyStore}.
 *
 * <p>It is asked at every access, so it may give another store each time, such as the current session. A field uses the
 * nearest such member that its own class declares or inherits. A static field needs a static one. An instance field uses
 * a static one only if there is no other. A method may be abstract, and its overrides need no annotation.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
@Feature(StoreRules.class)
public @interface Store {}

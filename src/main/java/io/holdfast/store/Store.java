package io.holdfast.store;

import io.holdfast.internal.rule.Feature;
import io.holdfast.store.internal.StoreRules;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the field, or the method without parameters, that supplies the store for a class's {@link Stored} fields. Its
 * type must be {@code Map<String, Object>} or {@link PropertyStore}.
 *
 * <pre>{@code
 * class Page {
 *     @Store Map<String, Object> session = new HashMap<>();
 *     @Stored String user;
 * }
 *
 * Page page = new Page();
 * page.session = Map.of("user", "Ada");
 * page.user; // => Ada
 * page.session = Map.of("user", "Grace");
 * page.user; // => Grace
 * }</pre>
 *
 * <p>Holdfast reads this field or calls this method at every use of a stored field, so the store can change from one
 * use to the next. The method may be abstract, and its overrides need no annotation.
 *
 * <p>A stored field uses the {@code @Store} of the class that declares the field, or else that of the nearest
 * supertype. A static field needs a static {@code @Store}. An instance field uses a static one only if its class
 * neither declares nor inherits an instance one.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
@Feature(StoreRules.class)
public @interface Store {}

package io.holdfast.init;

import io.holdfast.init.internal.InitRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method, and its overrides, throw {@link NotInitializedException} until an {@link Initializer} has returned.
 * The thread that is running the initializer may call the method already.
 *
 * <pre>{@code
 * @RequiresInit
 * class Catalog {
 *     private List<String> items;
 *
 *     @Initializer
 *     void load() { items = List.of("tea", "cake"); }
 *
 *     int size() { return items.size(); }
 * }
 *
 * Catalog catalog = new Catalog();
 * catalog.size(); // throws NotInitializedException
 * catalog.load();
 * catalog.size(); // => 2
 * }</pre>
 *
 * <p>On a type, the annotation applies to the non-private instance methods that the type and its subtypes declare,
 * except the initializers and the overrides of {@code Object}'s methods.
 *
 * <p>An instance method throws until its own object is initialized, so its class needs an instance initializer. A
 * static method needs a static initializer, and throws until the class that declares that initializer is initialized.
 * That is the method's own class, or else the nearest superclass that declares one.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@Feature(InitRules.class)
public @interface RequiresInit {}

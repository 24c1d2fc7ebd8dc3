package io.holdfast.call;

import io.holdfast.call.internal.InterceptRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives an intercepted method a setting: a key and a value that its interceptors read from
 * {@link Invocation#metadata()}.
 *
 * <pre>{@code
 * class Unit implements Interceptor {
 *     @Override
 *     public Object intercept(Invocation call) throws Throwable {
 *         return call.proceed() + " " + call.metadata().get("currency");
 *     }
 * }
 *
 * class Shop {
 *     @Intercept(Unit.class)
 *     @Meta(key = "currency", value = "EUR")
 *     String price() { return "20"; }
 * }
 *
 * @Meta(method = "price", key = "currency", value = "CHF")
 * class SwissShop extends Shop {}
 *
 * new Shop().price(); // => 20 EUR
 * new SwissShop().price(); // => 20 CHF
 * }</pre>
 *
 * <p>On a method, the entry applies to that method and its overrides. On a type, it applies to calls on objects of that
 * type: to the methods that {@link #method()} names or, if it names none, to every intercepted method as a default.
 *
 * <p>On an annotation type that carries {@link Intercept}, the entry counts as written wherever that annotation is used,
 * unless a {@code @Meta} there gives the same key.
 *
 * <p>Holdfast fills the map with the defaults first, and then with the entries for the particular method. Within each
 * of these groups, a supertype's entries come before a subtype's. When a key occurs again, the later value replaces the
 * earlier one, and the key keeps its position in the map.
 *
 * <p>It is a misuse for one type to give a key twice for the same method, or to give an entry that applies to no
 * intercepted method.
 */
@Documented
@Feature(InterceptRules.class)
@Repeatable(Meta.List.class)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Meta {
    /** The entry's key. */
    String key();

    /** The entry's value. */
    String value();

    /** On a type only: the name of an intercepted method that it inherits or declares. It covers every overload. */
    String method() default "";

    /** Holds repeated entries. The compiler writes it. */
    @Documented
    @Feature(InterceptRules.class)
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.TYPE})
    @interface List {
        /** The entries, in order. */
        Meta[] value();
    }
}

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
 * One entry of an intercepted method's {@link Invocation#metadata()}.
 *
 * <p>On a method it holds for that method and its overrides. On a type it holds for objects of that type: for the
 * methods named by {@link #method()}, or else as a default for all their intercepted methods. Defaults are gathered
 * first, then the entries for the method, and within each group a supertype's before a subtype's. A later entry
 * replaces the value of an earlier one with its key, and keeps that one's place.
 *
 * <p>It is a misuse for one type to give a key twice for the same method, or to give an entry that no interceptor sees.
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

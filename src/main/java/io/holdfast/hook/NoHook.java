package io.holdfast.hook;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Exempts a member from {@link GetHook} and {@link SetHook}. On a method, it also exempts the method's overrides. On a
 * field, it also exempts the accessors that are named after the field.
 *
 * <pre>{@code
 * class Card implements GetHook {
 *     private String number = "4000 1234";
 *     @NoHook private String holder = "Ada";
 *
 *     String getNumber() { return number; }
 *
 *     String getHolder() { return holder; }
 *
 *     @Override
 *     public Object aroundGet(PropertyRead read) { return "hidden"; }
 * }
 *
 * new Card().getNumber(); // => hidden
 * new Card().getHolder(); // => Ada
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.FIELD})
public @interface NoHook {}

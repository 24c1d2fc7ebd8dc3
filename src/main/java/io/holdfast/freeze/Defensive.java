package io.holdfast.freeze;

import io.holdfast.freeze.internal.FreezeRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Protects a value that can be copied but not frozen, such as an array or a {@code Date}. The freeze takes a private copy
 * of it, and each later read of the field gets a fresh one.
 *
 * <pre>{@code
 * class Vault implements Freezable {
 *     @Defensive byte[] key = {1, 2};
 * }
 *
 * Vault vault = new Vault();
 * vault.freeze();
 * vault.key[0] = 9;
 * vault.key[0]; // => 1
 * vault.key = null; // throws FrozenException
 * }</pre>
 *
 * <p>An edit of such a copy is lost, without an exception. Every read copies the whole value, so read the field into a
 * local variable before a loop.
 *
 * <p>It copies arrays, dates, calendars, bit sets, enum sets, enum maps and subclasses of the JDK's collections, also
 * where they lie inside one another or inside a collection. All else that they hold is frozen as usual. {@link Copies}
 * never shares such a value.
 *
 * @see Shallow
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@Feature(FreezeRules.class)
public @interface Defensive {}

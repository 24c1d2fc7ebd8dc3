package io.holdfast.freeze;

import io.holdfast.freeze.internal.FreezeRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets a getter fill a field on first use, although its object is frozen.
 *
 * <pre>{@code
 * class Shelf implements Freezable {
 *     @LazyInit private List<String> books;
 *
 *     List<String> getBooks() {
 *         if (books == null) { books = new ArrayList<>(); }
 *         return books;
 *     }
 * }
 *
 * Shelf shelf = new Shelf();
 * shelf.freeze();
 * shelf.getBooks(); // => []
 * shelf.getBooks().add("Emma"); // throws UnsupportedOperationException
 * }</pre>
 *
 * <p>The field must still have its default value: {@code null}, zero or {@code false}. The method must belong to the same
 * object, have no parameters and return a value, as a getter, {@code hashCode} and {@code toString} do. The value is
 * frozen as it is stored, so build it completely before you assign it. Threads that race to fill the field all succeed,
 * and the first one's value stays. Any other write throws {@link FrozenException}.
 *
 * <p>On a class, the annotation covers the fields of that class and of its subclasses. Error Prone's annotation of the
 * same name has the same effect.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.TYPE})
@Feature(FreezeRules.class)
public @interface LazyInit {}

package io.holdfast.store;

import io.holdfast.internal.hidden.AsksAboutConstruction;
import io.holdfast.internal.rule.Feature;
import io.holdfast.store.internal.StoreRules;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps the value of an instance or static field in the class's {@link Store}.
 *
 * <pre>{@code
 * class Editor {
 *     @Store final Map<String, Object> settings = new HashMap<>();
 *     @Stored(key = "font.size") int fontSize = 12;
 * }
 *
 * Editor editor = new Editor();
 * editor.fontSize; // => 12
 * editor.settings; // => {}
 * editor.fontSize = 14;
 * editor.settings; // => {font.size=14}
 * }</pre>
 *
 * <p>Every read of the field reads the store, and every write of it writes the store. Nothing is cached. A compound
 * assignment such as {@code count++} is a read and then a write, not an atomic step.
 *
 * <p>An assignment during construction, such as the 12 above, does not write to the store. It sets the field's
 * <em>default</em>, which a read returns while the key is absent. For a static field, the same goes for an assignment
 * while its class is being initialized. The Java field itself holds only this default. If the default can change, as a list
 * can, each store gets a deep copy of its own, so that edits land in that store.
 *
 * <p>If the stored value does not fit the field's type, reading the field throws
 * {@link io.holdfast.ViolationException}, which names the key and both types. A stored number is widened only if the
 * field's type can hold every value of the number's type: an {@code Integer} fits a {@code long}, but a {@code Long}
 * does not fit a {@code double}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@Feature(StoreRules.class)
@AsksAboutConstruction
public @interface Stored {
    /**
     * The key in the store. If it is empty, as by default, the key is the field's name. It must match exactly. If it is
     * absent while the store has one that differs only in case or separators, a read logs a warning.
     */
    String key() default "";
}

package io.holdfast.field;

import io.holdfast.field.internal.AccessorOnlyRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Hides a field even from the rest of its class, so that no method can skip the checks in its getter or setter.
 *
 * <pre>{@code
 * class Volume {
 *     @AccessorOnly private int level = 5;
 *
 *     int getLevel() { return level; }
 *
 *     void setLevel(int level) { this.level = Math.min(level, 10); }
 *
 *     void boost() { setLevel(getLevel() + 8); } // "level += 8" here would fail the build
 * }
 *
 * Volume volume = new Volume();
 * volume.boost();
 * volume.getLevel(); // => 10
 * }</pre>
 *
 * <p>The field may be read and written only by its own {@code getX}, {@code isX} and {@code setX}, declared in the same
 * class, and by that class's constructors and initializers. A lambda or a nested class may not use the field, even
 * inside one of those.
 *
 * <p>Any other use fails the build at its line: ajc reports most, and the checker the rest. If such code runs anyway,
 * it throws {@link io.holdfast.MisuseException}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@Feature(AccessorOnlyRules.class)
public @interface AccessorOnly {}

package io.holdfast.field;

import io.holdfast.field.internal.MonotonicRules;
import io.holdfast.internal.hidden.AsksAboutConstruction;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps a primitive number from ever going down. A write that would lower it, as an overflow does, or make it NaN,
 * throws {@link io.holdfast.ViolationException} and changes nothing.
 *
 * <pre>{@code
 * class Car {
 *     @Monotonic long mileage;
 *     @Monotonic(step = 1) int trips;
 * }
 *
 * Car car = new Car();
 * car.mileage += 120;
 * car.mileage = 50; // throws ViolationException
 * car.trips++;
 * car.trips += 2; // throws ViolationException
 * }</pre>
 *
 * <p>The rule starts when the outermost constructor, the one that {@code new} called, returns. For a static field, it
 * starts when the class's static initialization has finished.
 *
 * <p>Holdfast compares the values and writes the field in one atomic step, so threads that write at the same time
 * cannot lower the value either. But {@code count++} is still a read followed by a separate write. If another thread
 * raises the field in between, the write is compared with the raised value, and may throw.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@Feature(MonotonicRules.class)
@AsksAboutConstruction
public @interface Monotonic {
    /**
     * The exact amount that each write must add, which may not be negative. With the default, 0, a write may raise the
     * value by any amount or leave it the same.
     */
    long step() default 0;
}

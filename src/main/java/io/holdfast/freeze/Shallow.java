package io.holdfast.freeze;

import io.holdfast.freeze.internal.FreezeRules;
import io.holdfast.internal.rule.Feature;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Freezes a field, but not the object that it refers to. A frozen object refuses an assignment to the field, while the
 * field's value can still be changed. A copy made by {@link Copies} shares that value with the original.
 *
 * <pre>{@code
 * class Job implements Freezable {
 *     @Shallow List<String> log = new ArrayList<>();
 * }
 *
 * Job job = new Job();
 * job.freeze();
 * job.log.add("started");
 * job.log; // => [started]
 * job.log = new ArrayList<>(); // throws FrozenException
 * }</pre>
 *
 * @see Mutable
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@Feature(FreezeRules.class)
public @interface Shallow {}

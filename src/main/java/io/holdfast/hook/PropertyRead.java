package io.holdfast.hook;

import io.holdfast.Property;
import org.jspecify.annotations.Nullable;

/**
 * Describes a property read to a {@link GetHook}, and lets the hook carry the read out.
 *
 * <pre>{@code
 * class Patient implements GetHook {
 *     final List<String> audit = new ArrayList<>();
 *
 *     String getName() { return "Ada"; }
 *
 *     @Override
 *     public Object aroundGet(PropertyRead read) {
 *         audit.add(read.property().name());
 *         return read.proceed();
 *     }
 * }
 *
 * Patient patient = new Patient();
 * patient.getName(); // => Ada
 * patient.audit; // => [name]
 * }</pre>
 */
public interface PropertyRead {
    /** What is being read. */
    Property property();

    /** Runs the getter, or reads the field, each time it is called. Whatever the getter throws passes unchanged. */
    @Nullable
    Object proceed();
}

package field;

import io.holdfast.field.Monotonic;

class MonotonicType {
    @Monotonic
    // expect(ajc, check, run): MonotonicType.version is not a primitive number, so @Monotonic cannot compare its
    // values. Make it one, such as a long, or remove the annotation. [monotonic-type]
    Long version = 1L;
}

package field;

import io.holdfast.field.Monotonic;

class MonotonicFinal {
    @Monotonic
    final int version;

    MonotonicFinal(int first) {
        // expect(ajc, check, run): MonotonicFinal.version is final, as record components and interface fields always
        // are, so @Monotonic has no write to check. Remove final or the annotation. [monotonic-final]
        version = first;
    }
}

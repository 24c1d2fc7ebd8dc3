package field;

import io.holdfast.field.Monotonic;

class MonotonicStep {
    @Monotonic(step = -1)
    // expect(check, run): MonotonicStep.stock has a negative step, but @Monotonic never lets it go down. Give it a step
    // of 1 or more, or none. [monotonic-step]
    int stock = 10;
}

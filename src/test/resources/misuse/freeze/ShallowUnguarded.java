package freeze;

import io.holdfast.freeze.Shallow;

class ShallowUnguarded {
    @Shallow
    Object service;

    void write() {
        // expect(ajc, check, run): ShallowUnguarded.service is @Shallow in a class that is never frozen, so it could
        // still be reassigned. Make the class Freezable or @Immutable, or the field final. [shallow-unguarded]
        service = this;
    }
}

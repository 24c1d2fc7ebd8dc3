package freeze;

import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.Mutable;
import io.holdfast.freeze.Shallow;

class FreezeAnnotations implements Freezable {
    @Shallow
    static Object registry;

    @Shallow
    @Mutable
    Object both;

    void write() {
        // expect(ajc, check, run): FreezeAnnotations.registry is static, and freezing is about an object's own fields.
        // Remove @Shallow or @Mutable, or make the field final or @WriteOnce. [freeze-static]
        registry = this;
        // expect(ajc, check, run): FreezeAnnotations.both is both @Shallow, which forbids reassigning it, and @Mutable,
        // which allows that. Keep one. [shallow-and-mutable]
        both = this;
    }
}

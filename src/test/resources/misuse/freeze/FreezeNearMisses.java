package freeze;

import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.Immutable;
import io.holdfast.freeze.Mutable;
import io.holdfast.freeze.Shallow;

class FreezeNearMisses {
    static class PlainBase {
        @Shallow
        final int[] fixed = {};

        @Mutable
        int hits = 1;
    }

    static class Derived extends PlainBase implements Freezable {}

    @Immutable
    static class Value {}

    static class SubValue extends Value {
        @Shallow
        byte[] bytes = {};
    }

    record Blob(@Shallow byte[] bytes) implements Freezable {}
}

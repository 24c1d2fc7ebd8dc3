package freeze;

import io.holdfast.freeze.Defensive;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.Immutable;
import io.holdfast.freeze.LazyInit;
import io.holdfast.freeze.Mutable;
import io.holdfast.freeze.Shallow;
import java.util.ArrayList;
import java.util.Date;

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

    @LazyInit
    static class LazyBase {}

    static class Model extends LazyBase implements Freezable {
        @Defensive
        byte[] key = {};

        @Defensive
        Date at;

        ArrayList<String> names;

        ArrayList<String> names() {
            if (names == null) {
                names = new ArrayList<>();
            }
            return names;
        }
    }

    record Blob(@Shallow byte[] bytes) implements Freezable {}
}

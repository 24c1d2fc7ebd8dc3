package old;

import io.holdfast.field.Monotonic;

public class Counter {
    @Monotonic
    public int value;
}

package field;

import io.holdfast.field.Monotonic;

class MonotonicSoundUses<T> {
    @Monotonic(step = 0)
    private static double clock;

    @Monotonic(step = Long.MAX_VALUE)
    private long epoch = -1;

    @Monotonic
    private char grade;

    MonotonicSoundUses() {
        this(clock++);
    }

    MonotonicSoundUses(double now) {
        grade++;
    }
}

package holdfast.bench.report;

import java.math.BigDecimal;
import java.util.function.BiPredicate;

/** What an operation may cost, given what its baseline costs. */
record Target(String text, BiPredicate<Cost, Cost> test) {
    /** Nanoseconds and allocated bytes, per operation. */
    record Cost(double nanos, long bytes) {
        static final long UNKNOWN = -1;

        String bytesText() {
            return bytes == UNKNOWN ? "?" : Long.toString(bytes);
        }
    }

    static Target atMost(double times) {
        String factor = BigDecimal.valueOf(times).stripTrailingZeros().toPlainString();
        return new Target("at most " + factor + "x", (ours, base) -> ours.nanos <= times * base.nanos);
    }

    static Target faster(int times) {
        return new Target(times + "x faster", (ours, base) -> times * ours.nanos <= base.nanos);
    }

    static Target adds(int nanos) {
        return new Target("adds at most " + nanos + " ns", (ours, base) -> ours.nanos <= base.nanos + nanos);
    }

    Target andNoBytes() {
        return new Target(text + ", 0 B", test.and((ours, base) -> ours.bytes == 0));
    }
}

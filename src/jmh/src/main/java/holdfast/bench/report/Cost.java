package holdfast.bench.report;

/** Nanoseconds and allocated bytes, per operation. */
record Cost(double nanos, long bytes) {
    static final long UNKNOWN = -1;

    String bytesText() {
        return bytes == UNKNOWN ? "?" : Long.toString(bytes);
    }
}

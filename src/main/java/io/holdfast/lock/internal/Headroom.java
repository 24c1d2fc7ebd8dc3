package io.holdfast.lock.internal;

/**
 * Makes a runaway recursion overflow the stack before it takes a lock once more. Otherwise the last hold may find room to
 * be taken but none to be released, because the JVM has compiled the first step and still interprets the second.
 */
final class Headroom {
    /** Even when compiled, this many calls fill several times the stack that an interpreted release needs. */
    private static final int CALLS = 256;

    private Headroom() {}

    /** Throws {@link StackOverflowError} if the stack is nearly full. */
    static void demand() {
        descend(CALLS);
    }

    private static int descend(int calls) {
        return calls == 0 ? 0 : descend(calls - 1) + 1;
    }
}

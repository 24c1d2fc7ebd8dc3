package io.holdfast.races;

/** Keeps a method in the middle of its work for long enough that the other actor often arrives there. */
final class Window {
    private static final int SPINS = 20;

    private Window() {}

    static void widen() {
        for (int i = 0; i < SPINS; i++) {
            Thread.onSpinWait();
        }
    }
}

package io.holdfast.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Mode;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.Signal;
import org.openjdk.jcstress.annotations.State;

/** A writer that synchronizes with nothing is refused too: the compiler cannot move the check out of its loop. */
@JCStressTest(Mode.Termination)
@Outcome(id = "TERMINATED", expect = ACCEPTABLE, desc = "The writer was refused.")
@Outcome(expect = FORBIDDEN, desc = "The writer went on after freeze() had returned.")
@State
public class WriterStopsAtFreeze {
    static class Order implements Freezable {
        int quantity;
    }

    private final Order order = new Order();

    @Actor
    public void writeUntilRefused() {
        try {
            while (true) {
                order.quantity++;
            }
        } catch (FrozenException expected) {
            // The only way out of the loop.
        }
    }

    @Signal
    public void freeze() {
        order.freeze();
    }
}

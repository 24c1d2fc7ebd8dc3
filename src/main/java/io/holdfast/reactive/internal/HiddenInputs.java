package io.holdfast.reactive.internal;

import io.holdfast.internal.callback.HiddenInput;
import io.holdfast.internal.state.States;
import java.lang.invoke.VarHandle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Passes each use of another feature's hidden state on to an {@link Input}. Unlike a field, the state gets its input
 * only when a computation first reads it.
 */
final class HiddenInputs implements HiddenInput.Computations {
    private static final int HASH = 2;

    @Override
    public boolean mayBeUnderWay() {
        return Runs.mayBeUnderWay();
    }

    @Override
    public boolean isNotingReads() {
        return Runs.mayBeUnderWay() && Runs.trail() != null;
    }

    @Override
    public void read(HiddenInput state, Object owner) {
        Trail trail = Objects.requireNonNull(Runs.trail());
        Input input = find(state, owner);
        trail.read(input != null ? input : new Input(state, HASH).addTo(owner, trail));
    }

    @Override
    public @Nullable Object beginChange(HiddenInput state, Object owner) {
        Input input = find(state, owner);
        if (input != null) {
            input.enterToChange();
        }
        return input;
    }

    @Override
    public boolean endChange(HiddenInput state, Object owner, @Nullable Object change) {
        Input input = (Input) change;
        if (input == null) {
            // The first reader may have come meanwhile. Either it has seen the change, or this sees its input.
            VarHandle.fullFence();
            input = find(state, owner);
            if (input == null) {
                return false;
            }
            input.enterToChange();
        }
        input.leave(false);
        return true;
    }

    @Override
    public void keepNothing() {
        Runs.spoilAll();
    }

    private static @Nullable Input find(HiddenInput state, Object owner) {
        return (Input) States.find(owner, state, HASH);
    }
}

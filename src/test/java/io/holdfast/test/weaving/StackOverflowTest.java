package io.holdfast.test.weaving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.call.Redirect;
import io.holdfast.hook.GetHook;
import io.holdfast.hook.PropertyRead;
import org.junit.jupiter.api.Test;

/** A call that ran out of stack must not leave its rule switched off for the thread. */
class StackOverflowTest {
    static class Subject implements GetHook {
        final boolean on = Boolean.parseBoolean("true");

        @Redirect(when = "on", to = "other")
        String call() {
            return "original";
        }

        String other() {
            return "other";
        }

        String getName() {
            return "plain";
        }

        @Override
        public Object aroundGet(PropertyRead read) {
            return "hooked";
        }
    }

    @Test
    void aRedirectAndAHookStillHold() {
        Subject subject = new Subject();
        for (int depth = 0; depth < 40; depth++) {
            // The first calls load classes, which must not be what overflows.
            assertThat(subject.call() + " " + subject.getName()).isEqualTo("other hooked");
            int start = depth;
            assertThatThrownBy(() -> repeatEverDeeper(start, subject::call)).isInstanceOf(StackOverflowError.class);
            assertThatThrownBy(() -> repeatEverDeeper(start, subject::getName)).isInstanceOf(StackOverflowError.class);
        }
    }

    private static void repeatEverDeeper(int idleFrames, Runnable step) {
        if (idleFrames <= 0) {
            step.run();
        }
        repeatEverDeeper(idleFrames - 1, step);
    }
}

package reactive;

import io.holdfast.reactive.Computed;

class ComputedNotReactive {
    @Computed
    // expect(ajc, check, run): ComputedNotReactive.total() is @Computed, but is not declared in a @Reactive class, so
    // the fields that it reads are no inputs. Put @Reactive on its class, or move it to one that has it.
    // [computed-not-reactive]
    int total() {
        return 0;
    }
}

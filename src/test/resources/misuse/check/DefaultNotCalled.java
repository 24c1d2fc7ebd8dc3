package check;

import io.holdfast.change.Tracked;
import io.holdfast.forward.Forwardable;
import io.holdfast.freeze.Freezable;

class DefaultNotCalled {
    static class Ice implements Freezable {
        // expect(check): DefaultNotCalled.Ice.freeze() never calls Freezable.super.freeze, so calling it does not reach
        // Holdfast. Make that call, or rename the method. [default-not-called]
        public void freeze() {}
    }

    static class Row implements Tracked {
        // expect(check): DefaultNotCalled.Row.rejectChanges() never calls Tracked.super.rejectChanges, so calling it
        // does not reach Holdfast. Make that call, or rename the method. [default-not-called]
        public void rejectChanges() {}
    }

    static class Tab implements Forwardable {
        boolean pinned;

        @Override
        public void invalidate() {
            if (!pinned) {
                Forwardable.super.invalidate();
            }
        }

        @Override
        public void forwardTo(Object survivor) {
            Runnable later = () -> Forwardable.super.forwardTo(survivor);
            later.run();
        }
    }

    static class Below extends Tab {
        // expect(check): DefaultNotCalled.Below.invalidate() never calls super.invalidate, so calling it does not reach
        // Holdfast. Make that call, or rename the method. [default-not-called]
        public void invalidate() {}

        @Override
        public void forwardTo(Object survivor) {
            super.forwardTo(survivor);
        }
    }
}

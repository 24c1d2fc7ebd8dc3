package core;

import io.holdfast.change.Tracked;
import io.holdfast.forward.Forwardable;
import io.holdfast.freeze.Freezable;

class RedeclaredMethod {
    interface Model extends Freezable {
        @Override
        // expect(check, run): RedeclaredMethod.Model.freeze() is abstract, and hides the method of Freezable from
        // every implementation, so calling it would not reach Holdfast. Remove the declaration, or give it a body that
        // makes the super call. [redeclared-method]
        void freeze();
    }

    abstract static class Row implements Tracked {
        @Override
        // expect(check, run): RedeclaredMethod.Row.acceptChanges() is abstract, and hides the method of Tracked from
        // every implementation, so calling it would not reach Holdfast. Remove the declaration, or give it a body that
        // makes the super call. [redeclared-method]
        public abstract void acceptChanges();
    }

    interface Overloaded extends Forwardable {
        void invalidate(String reason);
    }
}

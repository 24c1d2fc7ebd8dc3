package forward;

import io.holdfast.forward.Forwardable;

class ForwardInheritedField {
    static class Entity {
        private final long id = System.nanoTime();
    }

    // expect(check, run): ForwardInheritedField.Customer is Forwardable, but inherits ForwardInheritedField.Entity.id
    // from a supertype that is not, where a forward would not be followed. Implement Forwardable in that supertype, or
    // hold it in a field instead of extending it. [forward-inherited]
    static class Customer extends Entity implements Forwardable {}
}

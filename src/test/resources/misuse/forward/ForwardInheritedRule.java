package forward;

import io.holdfast.forward.Forwardable;
import io.holdfast.lock.Guarded;

class ForwardInheritedRule {
    @Guarded
    static class Entity {
        void save() {}
    }

    // expect(check, run): ForwardInheritedRule.Customer is Forwardable, but inherits ForwardInheritedRule.Entity.save()
    // from a supertype that is not, where a forward would not be followed. Implement Forwardable in that supertype, or
    // hold it in a field instead of extending it. [forward-inherited]
    static class Customer extends Entity implements Forwardable {}
}

package inherit;

import io.holdfast.inherit.CallSuper;

class CallSuperInherited {
    interface Audited {
        @CallSuper
        default void save() {}
    }

    static class Entity {
        public void save() {}
    }

    // expect(check, run): CallSuperInherited.Invoice inherits CallSuperInherited.Entity.save(), which replaces the
    // @CallSuper method CallSuperInherited.Audited.save() and cannot call it. Override the method here, and call both.
    // [call-super-inherited]
    static class Invoice extends Entity implements Audited {}

    static class CreditNote extends Invoice {}
}

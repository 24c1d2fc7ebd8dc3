package init;

import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;

class InitWrongKind {
    @Initializer
    void start() {}

    @RequiresInit
    // expect(check, run): InitWrongKind.send() is @RequiresInit, but no @Initializer can ever open it. Mark one in this
    // type or a supertype: a static method for a static method, and an instance method otherwise. [init-no-initializer]
    static void send() {}
}

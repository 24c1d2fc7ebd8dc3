package init;

import io.holdfast.init.RequiresInit;

class InitNoInitializer {
    @RequiresInit
    // expect(ajc, check, run): InitNoInitializer.send() is @RequiresInit, but no @Initializer can ever open it. Mark
    // one in this type or a supertype: a static method for a static method, and an instance method otherwise.
    // [init-no-initializer]
    void send() {}
}

package init;

import io.holdfast.init.RequiresInit;

class InitNoInitializerForType {
    @RequiresInit
    // expect(ajc, check, run): InitNoInitializerForType.Mailer is @RequiresInit, but no @Initializer can ever open it.
    // Mark one in this type or a supertype: a static method for a static method, and an instance method otherwise.
    // [init-no-initializer]
    static class Mailer<T> {
        void send() {}
    }
}

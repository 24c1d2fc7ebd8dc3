package init;

import io.holdfast.init.Initializer;

class InitInherited {
    interface Service {
        @Initializer
        void start();
    }

    static class Engine {
        public void start() {}
    }

    // expect(check, run): InitInherited.Mailer inherits InitInherited.Engine.start() from a class that knows nothing of
    // InitInherited.Service.start(), so @Initializer would not hold there. Override the method here. [init-inherited]
    static class Mailer extends Engine implements Service {}
}

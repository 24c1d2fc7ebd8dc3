package init;

import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;

class InitSoundUses<T> {
    @Initializer
    private void start() {}

    @Initializer
    static void load() {}

    static class Child extends InitSoundUses<String> {}

    @RequiresInit
    static class Grandchild extends Child {
        @RequiresInit
        static void version() {}

        private native void poll();
    }

    @RequiresInit
    interface Service {
        @Initializer
        void open();

        @Override
        String toString();
    }

    static class Engine {
        @Initializer
        public void open() {}
    }

    static class Mailer extends Engine implements Service {}
}

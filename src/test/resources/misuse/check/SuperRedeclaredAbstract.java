package check;

import io.holdfast.inherit.CallSuper;

class SuperRedeclaredAbstract {
    static class Base {
        @CallSuper
        void start(boolean fast) {}

        void start() {}
    }

    abstract static class Middle extends Base {
        @Override
        abstract void start(boolean fast);
    }

    static class Child extends Middle {
        @Override
        void start(boolean fast) {
            start();
        }
    }
}

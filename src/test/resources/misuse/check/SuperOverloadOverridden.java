package check;

import io.holdfast.inherit.CallSuper;

class SuperOverloadOverridden {
    static class Base {
        @CallSuper
        void start(boolean fast) {}

        void start() {}
    }

    static class Child extends Base {
        @Override
        void start() {}
    }
}

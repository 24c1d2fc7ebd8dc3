package check;

import io.holdfast.inherit.CallSuper;

class SuperOfGrandparentCalled {
    static class Base {
        @CallSuper
        void start(boolean fast) {}

        void start() {}
    }

    static class Middle extends Base {
        @Override
        void start(boolean fast) {
            super.start(fast);
        }
    }

    static class Gap extends Middle {}

    static class Child extends Gap {
        @Override
        void start(boolean fast) {
            super.start(!fast);
        }
    }
}

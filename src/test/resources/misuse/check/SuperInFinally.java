package check;

import io.holdfast.inherit.CallSuper;

class SuperInFinally {
    static class Base {
        @CallSuper
        void start(boolean fast) {}

        void start() {}
    }

    static class Child extends Base {
        @Override
        void start(boolean fast) {
            try {
                start();
            } finally {
                super.start(fast);
            }
        }
    }
}

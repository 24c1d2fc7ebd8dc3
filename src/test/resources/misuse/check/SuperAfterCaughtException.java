package check;

import io.holdfast.inherit.CallSuper;

class SuperAfterCaughtException {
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
                super.start(fast);
            } catch (RuntimeException e) {
                // expect(check): SuperAfterCaughtException.Child.start(boolean) can return without calling
                // super.start(...), which @CallSuper on SuperAfterCaughtException.Base.start(boolean) requires. Make
                // that call on every path that returns, outside any lambda. [missing-super-call]
                return;
            }
        }
    }
}

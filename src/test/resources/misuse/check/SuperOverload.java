package check;

import io.holdfast.inherit.CallSuper;

class SuperOverload {
    static class Base {
        @CallSuper
        void start(boolean fast) {}

        void start() {}
    }

    static class Child extends Base {
        @Override
        void start(boolean fast) {
            super.start();
            // expect(check): SuperOverload.Child.start(boolean) can return without calling super.start(...), which
            // @CallSuper on SuperOverload.Base.start(boolean) requires. Make that call on every path that returns,
            // outside any lambda. [missing-super-call]
            return;
        }
    }
}

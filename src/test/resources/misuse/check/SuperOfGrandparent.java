package check;

import io.holdfast.inherit.CallSuper;

class SuperOfGrandparent {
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

    static class Child extends Middle {
        @Override
        void start(boolean fast) {
            // expect(check): SuperOfGrandparent.Child.start(boolean) can return without calling super.start(...), which
            // @CallSuper on SuperOfGrandparent.Base.start(boolean) requires. Make that call on every path that returns,
            // outside any lambda. [missing-super-call]
            return;
        }
    }
}

package check;

import io.holdfast.inherit.CallSuper;

class SuperOfOuterObject {
    static class Base {
        @CallSuper
        void start(boolean fast) {}

        void start() {}
    }

    static class Outer extends Base {
        class Child extends Base {
            @Override
            void start(boolean fast) {
                Outer.super.start(fast);
                // expect(check): SuperOfOuterObject.Outer.Child.start(boolean) can return without calling
                // super.start(...), which @CallSuper on SuperOfOuterObject.Base.start(boolean) requires. Make that call
                // on every path that returns, outside any lambda. [missing-super-call]
                return;
            }
        }
    }
}

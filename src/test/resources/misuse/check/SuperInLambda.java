package check;

import io.holdfast.inherit.CallSuper;

class SuperInLambda {
    static class Base {
        @CallSuper
        void start(boolean fast) {}

        void start() {}
    }

    static class Child extends Base {
        @Override
        void start(boolean fast) {
            Runnable later = () -> super.start(fast);
            later.run();
            // expect(check): SuperInLambda.Child.start(boolean) can return without calling super.start(...), which
            // @CallSuper on SuperInLambda.Base.start(boolean) requires. Make that call on every path that returns,
            // outside any lambda. [missing-super-call]
            return;
        }
    }
}

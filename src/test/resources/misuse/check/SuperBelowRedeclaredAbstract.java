package check;

import io.holdfast.inherit.CallSuper;

class SuperBelowRedeclaredAbstract {
    static class Base {
        @CallSuper
        void start(boolean fast) {}

        void start() {}
    }

    abstract static class Middle extends Base {
        @Override
        abstract void start(boolean fast);
    }

    static class Fresh extends Middle {
        @Override
        void start(boolean fast) {}
    }

    static class Child extends Fresh {
        @Override
        void start(boolean fast) {
            // expect(check): SuperBelowRedeclaredAbstract.Child.start(boolean) can return without calling
            // super.start(...), which @CallSuper on SuperBelowRedeclaredAbstract.Base.start(boolean) requires. Make
            // that call on every path that returns, outside any lambda. [missing-super-call]
            return;
        }
    }
}

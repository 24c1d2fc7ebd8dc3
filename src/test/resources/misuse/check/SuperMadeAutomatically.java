package check;

import io.holdfast.inherit.CallSuper;

class SuperMadeAutomatically {
    static class Base {
        @CallSuper(auto = true)
        void start(boolean fast) {}
    }

    static class Child extends Base {
        @Override
        void start(boolean fast) {
            System.out.println(fast);
        }
    }
}

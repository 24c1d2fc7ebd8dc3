package check;

import io.holdfast.inherit.CallSuper;

class SuperBehindBridge {
    static class Base {
        @CallSuper
        public void start() {}
    }

    /** Being public, it gets a bridge for each public method of its superclass. */
    public static class Middle extends Base {}

    static class Child extends Middle {
        @Override
        public void start() {
            super.start();
        }
    }
}

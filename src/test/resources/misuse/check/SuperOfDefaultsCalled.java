package check;

import io.holdfast.inherit.CallSuper;

class SuperOfDefaultsCalled {
    interface Logs<T> {
        @CallSuper
        default void close(T reason) {}
    }

    interface Counts {
        @CallSuper
        default void close(String reason) {}
    }

    interface Both extends Logs<String>, Counts {
        @Override
        default void close(String reason) {
            Logs.super.close(reason);
            Counts.super.close(reason);
        }
    }

    interface Undecided extends Logs<String> {
        @Override
        void close(String reason);
    }

    record Fresh() implements Undecided {
        @Override
        public void close(String reason) {}
    }

    static class Middle implements Both {}

    static class Child extends Middle {
        @Override
        public void close(String reason) {
            super.close(reason);
        }
    }
}

package check;

import io.holdfast.inherit.CallSuper;

class SuperOfOneDefault {
    interface Logs<T> {
        @CallSuper
        default void close(T reason) {}
    }

    interface Counts {
        @CallSuper
        default void close(String reason) {}
    }

    static class Child implements Logs<String>, Counts {
        @Override
        public void close(String reason) {
            Counts.super.close(reason);
            // expect(check): SuperOfOneDefault.Child.close(String) can return without calling
            // SuperOfOneDefault.Logs.super.close(...), which @CallSuper on SuperOfOneDefault.Logs.close(Object)
            // requires. Make that call on every path that returns, outside any lambda. [missing-super-call]
            return;
        }
    }
}

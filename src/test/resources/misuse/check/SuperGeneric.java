package check;

import io.holdfast.inherit.CallSuper;

class SuperGeneric {
    static class Base<T> {
        @CallSuper
        Object save(T value) {
            return value;
        }
    }

    static class Child extends Base<String> {
        @Override
        String save(String value) {
            // expect(check): SuperGeneric.Child.save(String) can return without calling super.save(...), which
            // @CallSuper on SuperGeneric.Base.save(Object) requires. Make that call on every path that returns, outside
            // any lambda. [missing-super-call]
            return value;
        }
    }
}

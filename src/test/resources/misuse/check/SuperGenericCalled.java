package check;

import io.holdfast.inherit.CallSuper;

class SuperGenericCalled {
    static class Base<T> {
        @CallSuper
        Object save(T value) {
            return value;
        }
    }

    static class Middle<N extends Number> extends Base<N> {
        @Override
        Number save(N value) {
            return (Number) super.save(value);
        }
    }

    static class Child extends Middle<Integer> {
        @Override
        Integer save(Integer value) {
            return (Integer) super.save(value);
        }

        String save(String overload) {
            return overload;
        }
    }
}

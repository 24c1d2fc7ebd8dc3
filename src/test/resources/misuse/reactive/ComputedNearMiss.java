package reactive;

import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;

class ComputedNearMiss {
    interface Sized {
        int area();
    }

    @Reactive
    abstract static class Shape<T> implements Sized {}

    static class Square extends Shape<String> {
        int side;

        @Override
        @Computed
        public int area() {
            return side * side;
        }
    }
}

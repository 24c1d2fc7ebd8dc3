package check;

import io.holdfast.inherit.CallSuper;

class SuperInEnumConstant {
    enum Mode {
        FAST {
            @Override
            void enter() {
                // expect(check): SuperInEnumConstant.Mode$1.enter() can return without calling super.enter(), which
                // @CallSuper on SuperInEnumConstant.Mode.enter() requires. Make that call on every path that returns,
                // outside any lambda. [missing-super-call]
                return;
            }
        };

        @CallSuper
        void enter() {}
    }
}

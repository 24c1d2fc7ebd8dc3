package init;

import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;

class InitConflictByOverride {
    @Initializer
    void start() {}

    static class Child extends InitConflictByOverride {
        @RequiresInit
        // expect(check, run): InitConflictByOverride.Child.start() is both @Initializer and @RequiresInit, so it would
        // wait for itself. Remove one of the two. [init-conflict]
        void start() {}
    }
}

package init;

import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;

class InitConflict {
    @Initializer
    @RequiresInit
    // expect(ajc, check, run): InitConflict.start() is both @Initializer and @RequiresInit, so it would wait for
    // itself. Remove one of the two. [init-conflict]
    void start() {}
}

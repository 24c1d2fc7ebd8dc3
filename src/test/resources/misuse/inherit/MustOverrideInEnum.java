package inherit;

import io.holdfast.inherit.MustOverride;

interface MustOverrideInEnum {
    @MustOverride
    default void run() {}

    enum All implements MustOverrideInEnum {
        ONLY {
            @Override
            public void run() {}
        }
    }

    // expect(check, run): MustOverrideInEnum.Some does not override MustOverrideInEnum.run(), which is @MustOverride.
    // Declare the override in this very class, or make the class abstract. [must-override]
    enum Some implements MustOverrideInEnum {
        WITH {
            @Override
            public void run() {}
        },
        WITHOUT
    }
}

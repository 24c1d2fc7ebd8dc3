package inherit;

import io.holdfast.inherit.MustOverride;

class MustOverrideMissing {
    @MustOverride
    MustOverrideMissing copy() {
        return new MustOverrideMissing();
    }

    abstract static class Middle extends MustOverrideMissing {
        @MustOverride
        @Override
        Middle copy() {
            return this;
        }
    }

    // expect(check, run): MustOverrideMissing.Leaf does not override MustOverrideMissing.Middle.copy(), which is
    // @MustOverride. Declare the override in this very class, or make the class abstract. [must-override]
    static class Leaf extends Middle {}
}

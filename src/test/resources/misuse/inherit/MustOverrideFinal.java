package inherit;

import io.holdfast.inherit.MustOverride;

class MustOverrideFinal {
    @MustOverride
    // expect(ajc, check, run): MustOverrideFinal.reset() is static, private or final, so no subclass can obey
    // @MustOverride. Remove the modifier or the annotation. [must-override-not-overridable]
    final void reset() {}

    static class Blameless extends MustOverrideFinal {}
}

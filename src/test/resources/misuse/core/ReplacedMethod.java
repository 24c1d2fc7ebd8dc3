package core;

import io.holdfast.change.Tracked;
import io.holdfast.forward.Forwardable;
import io.holdfast.freeze.Freezable;

class ReplacedMethod {
    static class Base {
        public void freeze() {}

        public void invalidate() {}

        public void acceptChanges() {}
    }

    // expect(check, run): ReplacedMethod.Ice inherits ReplacedMethod.Base.freeze(), which takes the place of the method
    // of Freezable, so calling it would not reach Holdfast. Override it and call Freezable.super, or rename the
    // inherited method. [replaced-method]
    static class Ice extends Base implements Freezable {}

    // expect(check, run): ReplacedMethod.Tab inherits ReplacedMethod.Base.invalidate(), which takes the place of the
    // method of Forwardable, so calling it would not reach Holdfast. Override it and call Forwardable.super, or rename
    // the inherited method. [replaced-method]
    static class Tab extends Base implements Forwardable {}

    // expect(check, run): ReplacedMethod.Row inherits ReplacedMethod.Base.acceptChanges(), which takes the place of the
    // method of Tracked, so calling it would not reach Holdfast. Override it and call Tracked.super, or rename the
    // inherited method. [replaced-method]
    static class Row extends Base implements Tracked {}

    static class Joined extends Base implements Freezable {
        @Override
        public void freeze() {
            super.freeze();
            Freezable.super.freeze();
        }
    }

    static class Below extends Joined {}
}

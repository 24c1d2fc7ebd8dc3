package call;

import io.holdfast.call.Intercept;
import io.holdfast.call.Meta;

class MetaConflict {
    @Meta(key = "queue", value = "slow")
    interface Managed {
        @Intercept(Pass.class)
        @Meta(key = "role", value = "admin")
        @Meta(key = "log", value = "yes")
        default void delete() {}
    }

    interface Shared {
        @Intercept(Pass.class)
        @Meta(key = "role", value = "guest")
        @Meta(key = "log", value = "yes")
        @Meta(key = "queue", value = "fast")
        default void delete() {}
    }

    // expect(check, run): MetaConflict.Undecided inherits two values of the @Meta key "role" for
    // MetaConflict.Undecided.delete(), from MetaConflict.Managed and MetaConflict.Shared, so one would be lost. Choose
    // the value with a @Meta here. [meta-conflict]
    static class Undecided implements Managed, Shared {
        @Override
        public void delete() {}
    }

    @Meta(method = "delete", key = "role", value = "admin")
    static class Decided implements Managed, Shared {
        @Override
        public void delete() {}
    }

    static class Below extends Decided implements Shared {}
}

package call;

import io.holdfast.call.Intercept;
import io.holdfast.call.Meta;
import io.holdfast.call.Redirect;

class CallNearMisses {
    interface Job {
        void work();

        @Intercept(Pass.class)
        @Meta(key = "queue", value = "slow")
        default void run() {
            work();
        }
    }

    @Meta(key = "queue", value = "any")
    @Meta(method = "run", key = "queue", value = "fast")
    interface Urgent extends Job {}

    @Intercept(Pass.class)
    @Meta(key = "area", value = "sales")
    abstract static class WithoutMethodsYet {}

    static class Base {
        private boolean on;

        String[] names() {
            return new String[0];
        }
    }

    static class Derived extends Base {
        @Redirect(when = "on", to = "names")
        CharSequence[] texts() {
            return null;
        }

        @Redirect(when = "on", to = "names")
        Object anything() {
            return null;
        }
    }
}

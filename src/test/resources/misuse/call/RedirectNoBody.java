package call;

import io.holdfast.call.Redirect;

abstract class RedirectNoBody {
    boolean on;

    // expect(check, run): RedirectNoBody.run() is abstract or native, so @Redirect has no body to replace, and
    // overrides do not inherit it. Put it on a method with a body. [redirect-no-body]
    @Redirect(when = "on", to = "other")
    abstract void run();

    void other() {}
}

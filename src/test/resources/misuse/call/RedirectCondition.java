package call;

import io.holdfast.call.Redirect;

class RedirectCondition {
    boolean enabled;
    Boolean boxed;

    // expect(check, run): RedirectCondition.misspelled() has when = "enabeld", which names no boolean field and no such
    // method without parameters. Correct the name or the member (nearest: boolean RedirectCondition.enabled).
    // [redirect-condition]
    @Redirect(when = "enabeld", to = "other")
    void misspelled() {}

    // expect(check, run): RedirectCondition.nullable() has when = "boxed", which names no boolean field and no such
    // method without parameters. Correct the name or the member (nearest: Boolean RedirectCondition.boxed, boolean
    // RedirectCondition.enabled). [redirect-condition]
    @Redirect(when = "boxed", to = "other")
    void nullable() {}

    // expect(check, run): RedirectCondition.shared() has when = "enabled", which names no static boolean field and no
    // such method without parameters. Correct the name or the member (nearest: boolean RedirectCondition.enabled).
    // [redirect-condition]
    @Redirect(when = "enabled", to = "other")
    static void shared() {}

    static void other() {}
}

package call;

import io.holdfast.call.Intercept;
import io.holdfast.call.Meta;

class MetaUnknownMethod {
    @Intercept(Pass.class)
    void ship() {}

    @Intercept(Pass.class)
    static void plan() {}

    void pack() {}

    // expect(check, run): MetaUnknownMethod.Misspelled has @Meta(method = "shop"), but declares no intercepted method
    // of that name and inherits no such instance method. Correct the name, or add @Intercept to the method (nearest:
    // MetaUnknownMethod.ship()). [meta-unknown-method]
    @Meta(method = "shop", key = "k", value = "v")
    static class Misspelled extends MetaUnknownMethod {}

    // expect(check, run): MetaUnknownMethod.Plain has @Meta(method = "pack"), but declares no intercepted method of
    // that name and inherits no such instance method. Correct the name, or add @Intercept to the method (nearest:
    // MetaUnknownMethod.pack(), MetaUnknownMethod.ship()). [meta-unknown-method]
    @Meta(method = "pack", key = "k", value = "v")
    static class Plain extends MetaUnknownMethod {}

    // expect(check, run): MetaUnknownMethod.Static has @Meta(method = "plan"), but declares no intercepted method of
    // that name and inherits no such instance method. Correct the name, or add @Intercept to the method (nearest:
    // MetaUnknownMethod.ship()). [meta-unknown-method]
    @Meta(method = "plan", key = "k", value = "v")
    static class Static extends MetaUnknownMethod {}
}

package call;

import io.holdfast.call.Intercept;

class InterceptNoMethods {
    @Intercept(Pass.class)
    // expect(ajc, check, run): InterceptNoMethods.Audited is an interface, where @Intercept covers only the methods
    // that it declares, and it declares none. Declare them there, or put @Intercept on the implementing classes.
    // [intercept-no-methods]
    interface Audited {}
}

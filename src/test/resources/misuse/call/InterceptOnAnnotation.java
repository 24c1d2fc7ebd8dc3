package call;

import io.holdfast.call.Intercept;

class InterceptOnAnnotation {
    @Intercept(Pass.class)
    // expect(ajc, check, run): InterceptOnAnnotation.Audited is an annotation type, which passes @Intercept on to
    // nothing. Put @Intercept on the methods or classes that use it. [intercept-on-annotation]
    @interface Audited {}
}

package call;

import io.holdfast.call.Intercept;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

class InterceptOnAnnotation {
    @Intercept(Pass.class)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Audited {}

    @Audited
    // expect(ajc, check, run): InterceptOnAnnotation.Sensitive is an annotation type, which passes on only an
    // @Intercept that it carries itself. Put @Intercept on the annotation type, and not on its elements or behind
    // another annotation. [intercept-on-annotation]
    @interface Sensitive {}
}

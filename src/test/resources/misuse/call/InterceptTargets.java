package call;

import io.holdfast.call.Intercept;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

class InterceptTargets {
    @Intercept(Pass.class)
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.TYPE, ElementType.TYPE_USE})
    // expect(check, run): InterceptTargets.OnResult carries @Intercept, and its @Target has TYPE_USE without METHOD, so
    // it can be written where it would reach no method. Add ElementType.METHOD to the @Target. [intercept-target]
    @interface OnResult {}

    @Intercept(Pass.class)
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    // expect(check, run): InterceptTargets.OnComponent carries @Intercept, and its @Target has RECORD_COMPONENT without
    // METHOD, so it can be written where it would reach no method. Add ElementType.METHOD to the @Target.
    // [intercept-target]
    @interface OnComponent {}

    @Intercept(Pass.class)
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.TYPE_USE, ElementType.RECORD_COMPONENT})
    @interface OnMethodsToo {}

    @Intercept(Pass.class)
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @interface OnClassesOnly {}
}

package call;

import io.holdfast.call.Intercept;
import io.holdfast.call.Meta;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

class InterceptOwnAnnotations {
    @Intercept(Pass.class)
    // expect(ajc, check, run): InterceptOwnAnnotations.Forgotten carries @Intercept, but is not kept until run time,
    // when the interceptors are looked up. Add @Retention(RetentionPolicy.RUNTIME) to the annotation type.
    // [intercept-retention]
    @interface Forgotten {}

    @Intercept(Pass.class)
    @Retention(RetentionPolicy.RUNTIME)
    @Repeatable(Roles.class)
    // expect(check, run): InterceptOwnAnnotations.Role carries @Intercept and can be repeated, but a method that
    // repeats it has only the container InterceptOwnAnnotations.Roles, which lists other interceptors or none. Put the
    // same @Intercept on the container. [intercept-container]
    @interface Role {}

    @Retention(RetentionPolicy.RUNTIME)
    @interface Roles {
        Role[] value();
    }

    @Intercept(Pass.class)
    @Meta(key = "level", value = "low")
    @Retention(RetentionPolicy.RUNTIME)
    @interface Low {}

    @Intercept(Pass.class)
    @Meta(key = "level", value = "high")
    @Retention(RetentionPolicy.RUNTIME)
    @interface High {}

    @Low
    // expect(ajc, check, run): InterceptOwnAnnotations.Marker is an interface, where @Intercept covers only the methods
    // that it declares, and it declares none. Declare them there, or put @Intercept on the implementing classes.
    // [intercept-no-methods]
    interface Marker {}

    static class Misplaced {
        // expect(check, run): InterceptOwnAnnotations.Misplaced.count has @InterceptOwnAnnotations.Low, which carries
        // @Intercept, but only methods can be intercepted. Move the annotation to a method or to the class.
        // [intercept-misplaced]
        @Low
        int count;

        // expect(check, run): InterceptOwnAnnotations.Misplaced() has @InterceptOwnAnnotations.Low, which carries
        // @Intercept, but only methods can be intercepted. Move the annotation to a method or to the class.
        // [intercept-misplaced]
        @Low
        Misplaced() {}
    }

    static class Undecided {
        // expect(check, run): InterceptOwnAnnotations.Undecided.run() is given the @Meta key "level" twice, so one
        // value would be lost. Remove one. [meta-duplicate-key]
        @Low
        @High
        void run() {}

        @Low
        @High
        @Meta(key = "level", value = "middle")
        void decided() {}
    }
}

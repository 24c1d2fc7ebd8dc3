package io.holdfast.call.internal;

import io.holdfast.call.Intercept;
import io.holdfast.call.Meta;
import io.holdfast.call.internal.InterceptRules.WovenAsIntercepted;
import io.holdfast.internal.Woven;
import io.holdfast.internal.ajc.Closures;
import io.holdfast.internal.ajc.Proxies;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Runs {@link Intercept}.
 *
 * A pointcut cannot say "overrides an annotated method", so this matches the methods of every type where one might, and
 * {@link InterceptSite} decides the rest, once per join point. Bridge methods are not join points.
 * The pattern {@code @(@Intercept *)} is an annotation of the user's that carries {@link Intercept}. A class that
 * implements it, as the JDK's proxy for it does, is not matched.
 * The advice has an inner class because of the workaround {@code inlined-advice}.
 */
aspect InterceptAspect {
    // ajc follows @Inherited up the superclasses only, so an annotated interface is found by its methods.
    declare @type: (@Woven *) && !(@MayBeIntercepted *) && !is(AnnotationType)
        && (((@Intercept Object+) && !is(InterfaceType))
            || hasmethod(!private * ((@Intercept Object+) && !is(AnnotationType)).*(..))
            || hasmethod(!private * (@(@Intercept *) Object+).*(..))
            || hasmethod(@(Intercept || (@Intercept *)) !private !static * *(..))): @MayBeIntercepted;

    declare @type: (@(Intercept || Meta || Meta.List) *) && !is(AnnotationType) && !(@Woven *): @Woven;

    declare @type: (@Intercept Object+) && !is(AnnotationType) && !(@Woven *): @Woven;

    // The user's annotation need not be @Inherited, so a subclass is found by what it inherits.
    declare @type: !(@BelowOwnAnnotation *) && !is(InterfaceType)
        && ((@(@Intercept *) *)
            || hasmethod(((@(@Intercept *) Object+) && !is(InterfaceType)).new(..))
            || hasmethod(!private * ((@(@Intercept *) Object+) && !is(InterfaceType)).*(..))):
        @BelowOwnAnnotation;

    declare @type: ((@BelowOwnAnnotation *) || (@(@Intercept *) *)) && !is(AnnotationType)
        && !(@Woven *): @Woven;

    declare @type: (@Woven *) && !(@WovenAsIntercepted *)
        && ((@Intercept Object+) || (@(@Intercept *) Object+) || (@BelowOwnAnnotation Object+)): @WovenAsIntercepted;

    declare error: execution(@(Intercept || (@Intercept *)) !private !static * *(..))
        && !execution(* (@MayBeIntercepted Object+).*(..)):
        "{joinpoint.signature} was annotated too late for ajc to prepare its class. If an aspect declares the"
        + " annotation, weave that aspect first, in a run of ajc without Holdfast. [declared-too-late]";

    declare error: staticinitialization((@(@Intercept *) *) && is(AnnotationType)):
        "{joinpoint.signature.declaringType} is an annotation type, which passes on only an @Intercept that it carries"
        + " itself. Put @Intercept on the annotation type, and not on its elements or behind another annotation."
        + " [intercept-on-annotation]";

    declare error: staticinitialization(
            (@Intercept *) && is(AnnotationType) && !(@Retention(RetentionPolicy.RUNTIME) *)):
        "{joinpoint.signature.declaringType} carries @Intercept, but is not kept until run time, when the interceptors"
        + " are looked up. Add @Retention(RetentionPolicy.RUNTIME) to the annotation type. [intercept-retention]";

    declare error: staticinitialization(
            ((@Intercept Object+) || (@(@Intercept *) Object+)) && is(InterfaceType) && !is(AnnotationType)
            && !(@MayBeIntercepted Object+)):
        "{joinpoint.signature.declaringType} is an interface, where @Intercept covers only the methods that it"
        + " declares, and it declares none. Declare them there, or put @Intercept on the implementing classes."
        + " [intercept-no-methods]";

    // A method with @Meta alone is matched so that its first call reports the misuse.
    private pointcut annotated():
        (execution(@(Intercept || Meta || Meta.List || (@Intercept *)) * *(..))
            || execution(!private * ((@Intercept Object+) && !is(AnnotationType)).*(..))
            || execution(!private * (@(@Intercept *) Object+).*(..))
            || execution(!private * (@BelowOwnAnnotation Object+).*(..)))
        && !Proxies.passesOn();

    private pointcut perhapsAnOverride(): mayHaveInterceptors() && !Proxies.passesOn();

    // Woven classes call the if() by a name that ajc derives from the text of this pointcut.
    private pointcut mayHaveInterceptors():
        execution(!private !static * (@MayBeIntercepted Object+).*(..))
        && if(InterceptSite.existsAt(thisJoinPointStaticPart));

    // The test at run time spares other methods the closure, and ajc leaves it out where the first pointcut matches.
    @SuppressAjWarnings
    Object around(): execution(!synthetic * *(..)) && (annotated() || perhapsAnOverride()) {
        class KeepsTheClosure {
            Object unused() {
                return proceed();
            }
        }
        InterceptedCall call = InterceptedCall.first(thisJoinPointStaticPart, ajc$aroundClosure);
        if (call == null) {
            return Closures.run(ajc$aroundClosure);
        }
        // The interceptor is called from here, so that the weaver's copy of this advice has a type profile of its own.
        try {
            return call.checked(call.interceptor().intercept(call));
        } catch (Throwable thrown) {
            throw Closures.rethrow(thrown);
        }
    }
}

package io.holdfast.inherit.internal;

import io.holdfast.inherit.CallSuper;
import io.holdfast.inherit.internal.CallSuperRules.Hierarchy;
import io.holdfast.internal.Woven;
import io.holdfast.internal.ajc.Proxies;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Judges the overrides of {@link CallSuper} methods. It is innermost, so it judges only a body that ran.
 *
 * An annotation pattern does not match overrides, so the whole hierarchy is marked and {@link ChainLink} decides the
 * rest, once per method. Bridge methods are not join points.
 */
aspect CallSuperAspect {
    declare @type: (@Woven *) && !(@Hierarchy *) && ((@Hierarchy Object+) || hasmethod(@CallSuper * *(..))): @Hierarchy;

    declare error: execution(@CallSuper !private !static * *(..)) && !execution(* (@Hierarchy Object+).*(..)):
        "{joinpoint.signature} was annotated too late for ajc to prepare its class. If an aspect declares the"
        + " annotation, weave that aspect first, in a run of ajc without Holdfast. [declared-too-late]";

    declare error: execution(@CallSuper * *(..)) && !execution(!static !private !final * *(..)):
        "{joinpoint.signature} is static, private or final, so @CallSuper has no override to bind. Remove the modifier"
        + " or the annotation. [call-super-not-overridable]";

    declare error: execution(@CallSuper(auto = true) !void *(..)):
        "{joinpoint.signature} returns a value, which a call made by @CallSuper(auto = true) would lose. Make it void,"
        + " or remove auto = true. [call-super-auto-result]";

    // An introduction makes the super call of an override from another method.
    pointcut candidate(): execution(!static !private !synthetic * (@Hierarchy Object+).*(..))
        && !Proxies.inProxy() && !Proxies.inIntroduction();

    // For a method that has the annotation itself, ajc decides this while weaving and leaves the if() out.
    pointcut mayBeLink(): execution(@CallSuper * *(..)) || if(Chains.mayBeLink(thisJoinPointStaticPart));

    @SuppressAjWarnings
    before(): staticinitialization(@Hierarchy Object+) {
        Chains.learn(thisJoinPointStaticPart);
    }

    @SuppressAjWarnings
    Object around(Object target): candidate() && this(target) && mayBeLink() {
        OverrideRun run = Chains.begin(thisJoinPointStaticPart, target);
        try {
            Object result = proceed(target);
            if (run != null) {
                run.returned();
            }
            return result;
        } finally {
            if (run != null) {
                run.end();
            }
        }
    }

    /*
     * The advice below saves an override's arguments, in case its super call has to be made for it. Workaround
     * eager-join-point: the usual lengths of a parameter list are bound one by one. Workaround annotation-value: a test
     * at run time picks the hierarchies with auto = true.
     */
    private pointcut automatic():
        candidate() && execution(void *(..)) && if(Chains.needsArguments(thisJoinPointStaticPart));

    @SuppressAjWarnings
    before(Object a): automatic() && args(a) {
        OverrideRun.keepArguments(new Object[] {a});
    }

    @SuppressAjWarnings
    before(Object a, Object b): automatic() && args(a, b) {
        OverrideRun.keepArguments(new Object[] {a, b});
    }

    @SuppressAjWarnings
    before(Object a, Object b, Object c): automatic() && args(a, b, c) {
        OverrideRun.keepArguments(new Object[] {a, b, c});
    }

    @SuppressAjWarnings
    before(Object a, Object b, Object c, Object d): automatic() && args(a, b, c, d) {
        OverrideRun.keepArguments(new Object[] {a, b, c, d});
    }

    @SuppressAjWarnings
    before(Object a, Object b, Object c, Object d, Object e): automatic() && args(a, b, c, d, e) {
        OverrideRun.keepArguments(new Object[] {a, b, c, d, e});
    }

    @SuppressAjWarnings
    before(Object a, Object b, Object c, Object d, Object e, Object f): automatic() && args(a, b, c, d, e, f) {
        OverrideRun.keepArguments(new Object[] {a, b, c, d, e, f});
    }

    @SuppressAjWarnings
    before(): automatic() && args(*, *, *, *, *, *, *, ..) {
        OverrideRun.keepArguments(thisJoinPoint.getArgs());
    }
}

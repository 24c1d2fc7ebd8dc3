package io.holdfast.reactive.internal;

import io.holdfast.internal.Woven;
import io.holdfast.internal.ajc.FieldAdvice;
import io.holdfast.internal.ajc.Proxies;
import io.holdfast.internal.ajc.Rounds;
import io.holdfast.internal.hidden.Constructible;
import io.holdfast.internal.construction.ConstructionAspect;
import io.holdfast.internal.rule.Feature;
import io.holdfast.internal.state.MethodCells;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import io.holdfast.reactive.internal.ReactiveRules.WovenAsReactive;
import java.util.Collection;
import java.util.Map;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Notes the reads and writes of {@link Reactive} fields, and keeps the results of {@link Computed} methods.
 *
 * It is the innermost advice on a write, so nothing but the write itself comes between its before and its after advice.
 */
@Feature(ReactiveRules.class)
aspect ReactiveAspect extends FieldAdvice {
    declare @type: (@Reactive *) && !is(InterfaceType) && !(@Woven *): @Woven;

    declare @type: (@Woven *) && (@Reactive Object+) && !(@WovenAsReactive *): @WovenAsReactive;

    declare parents: (@Rounds.ReadyForConstruction *) && (@Reactive *) && !is(InterfaceType) && !java.lang.Enum+
        && !Constructible+ implements ConstructionAspect.TracksConstruction;

    declare error: staticinitialization((@Reactive *) && is(InterfaceType)):
        "{joinpoint.signature.declaringType} is an interface, and its classes do not inherit @Reactive from it."
        + " Annotate the classes. [reactive-interface]";

    declare error: execution(@Computed * *(..)) && !execution(* (@Reactive Object+).*(..)):
        "{joinpoint.signature} is @Computed, but is not declared in a @Reactive class, so the fields that it reads are no"
        + " inputs. Put @Reactive on its class, or move it to one that has it. [computed-not-reactive]";

    declare error: execution(@Computed * (@Reactive Object+).*(..)) && !execution(!static !void *()):
        "{joinpoint.signature} is @Computed, but is not a getter. Make it an instance method with a result and no"
        + " parameters. [computed-not-getter]";

    pointcut write():
        set(!static !final !synthetic * (@Reactive Object+).*) && !set(* ajc$holdfast$*) && !Proxies.inProxy();

    // A final field counts only if it holds a watched collection, which a freeze may replace.
    private pointcut read():
        get(!static !synthetic * (@Reactive Object+).*) && !get(* ajc$holdfast$*) && !Proxies.inProxy()
        && (get(!final * *) || get((java.util..* && (Collection+ || Map+) && is(InterfaceType)) *));

    protected pointcut aroundAdvisedFields();

    protected pointcut writesThatNeedTheTarget(): write();

    @SuppressAjWarnings
    before(Object target): read() && target(target) && if(Runs.mayBeUnderWay()) {
        InputField.readAt(thisJoinPointStaticPart, target);
    }

    @SuppressAjWarnings
    before(Object target, Object value): write() && !beforeSuper() && target(target) && args(value) {
        InputField.beginWriteAt(thisJoinPointStaticPart, target, value);
    }

    @SuppressAjWarnings
    after(Object target) returning: write() && !beforeSuper() && target(target) {
        InputField.endWriteAt(thisJoinPointStaticPart, target);
    }

    @SuppressAjWarnings
    Object around(Object owner): execution(@Computed !static !synthetic !void *()) && this(owner) {
        Object kept = Node.kept(owner, thisJoinPointStaticPart);
        if (kept != null) {
            return MethodCells.unmask(kept);
        }
        Run run = Run.begin(owner, thisJoinPointStaticPart);
        try {
            while (run.needsBody()) {
                Object value;
                try {
                    value = proceed(owner);
                } catch (Throwable thrown) {
                    run.fail(thrown);
                    continue;
                }
                run.succeed(value);
            }
        } finally {
            run.end();
        }
        return run.result();
    }
}

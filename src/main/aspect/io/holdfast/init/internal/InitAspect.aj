package io.holdfast.init.internal;

import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;
import io.holdfast.init.internal.InitRules.Hierarchy;
import io.holdfast.internal.Woven;
import io.holdfast.internal.ajc.Proxies;
import io.holdfast.internal.ajc.Returns;
import io.holdfast.internal.ajc.Rounds;
import io.holdfast.internal.hidden.Stateful;
import io.holdfast.internal.state.StateAspect;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Enforces {@link Initializer} and {@link RequiresInit}.
 *
 * An annotation pattern does not match overrides, so every type with an initializer in its hierarchy is marked, and
 * {@link InitCalls} decides the rest, once per method.
 */
aspect InitAspect {
    // Workaround private-members.
    declare @type: (@Woven *) && !(@Hierarchy *)
        && ((@Hierarchy Object+)
            || hasmethod(@Initializer * *(..))
            || hasmethod((!java..* && hasmethod(@Initializer private * *(..))).new(..))
            || hasmethod(!private * (!java..* && hasmethod(@Initializer private * *(..))).*(..))): @Hierarchy;

    declare @type: (@RequiresInit Object+) && !(@Woven *): @Woven;

    declare parents: (@Rounds.ReadyForState *) && (@Hierarchy Object+) && !is(InterfaceType) && !is(EnumType)
        && !Stateful+ implements StateAspect.HasState;

    declare error: execution(@Initializer !private * *(..)) && !execution(* (@Hierarchy Object+).*(..)):
        "{joinpoint.signature} was annotated too late for ajc to prepare its class. If an aspect declares the"
        + " annotation, weave that aspect first, in a run of ajc without Holdfast. [declared-too-late]";

    declare error: execution(@RequiresInit * *(..)) && !execution(* (@Hierarchy Object+).*(..)):
        "{joinpoint.signature} is @RequiresInit, but no @Initializer can ever open it. Mark one in this type or a"
        + " supertype: a static method for a static method, and an instance method otherwise. [init-no-initializer]";

    declare error: staticinitialization((@RequiresInit Object+) && !(@Hierarchy Object+)):
        "{joinpoint.signature.declaringType} is @RequiresInit, but no @Initializer can ever open it. Mark one in this"
        + " type or a supertype: a static method for a static method, and an instance method otherwise."
        + " [init-no-initializer]";

    declare error: execution(@Initializer @RequiresInit * *(..)):
        "{joinpoint.signature} is both @Initializer and @RequiresInit, so it would wait for itself. Remove one of the"
        + " two. [init-conflict]";

    private pointcut unannotated():
        execution(!@Initializer !@RequiresInit !static !private !synthetic * (@Hierarchy Object+).*(..))
        && !Proxies.passesOn();

    // The if() runs at the start of the method and again at its end, and must give the same answer. Only SETTLED could
    // change that, and it is never raised on an object that has an initializer without the annotation.
    private pointcut initializer(Object target):
        (execution(@Initializer !static * *(..)) && this(target))
        || (unannotated() && this(target) && if(InitCalls.isInitializer(thisJoinPointStaticPart, target)));

    private pointcut staticInitializer(): execution(@Initializer static !synthetic * *(..));

    /*
     * Before and after advice leave the body in its own method, where around advice would move it. The after advice comes
     * first, which puts it inside the before advice, so that a refused call ends nothing.
     */
    @SuppressAjWarnings
    after(Object target) throwing: initializer(target) && !Returns.untidy() {
        InitCalls.end(thisJoinPointStaticPart, target, false);
    }

    @SuppressAjWarnings
    after(Object target) returning: initializer(target) && !Returns.untidy() {
        InitCalls.end(thisJoinPointStaticPart, target, true);
    }

    @SuppressAjWarnings
    after() throwing: staticInitializer() && !Returns.untidy() {
        InitCalls.end(thisJoinPointStaticPart, null, false);
    }

    @SuppressAjWarnings
    after() returning: staticInitializer() && !Returns.untidy() {
        InitCalls.end(thisJoinPointStaticPart, null, true);
    }

    @SuppressAjWarnings
    before(): staticinitialization(@Hierarchy Object+) {
        InitCalls.learn(thisJoinPointStaticPart);
    }

    @SuppressAjWarnings
    before(Object target): execution(@RequiresInit !static * *(..)) && this(target)
            && if(!InitCalls.isDone(target)) {
        InitCalls.admit(thisJoinPointStaticPart, target);
    }

    @SuppressAjWarnings
    before(): execution(@RequiresInit static !synthetic * *(..)) {
        RequiresInitMethod.admitStatic(thisJoinPointStaticPart);
    }

    @SuppressAjWarnings
    before(Object target): unannotated() && this(target)
            && if(InitCalls.mayHaveToWait(thisJoinPointStaticPart, target)) {
        InitCalls.admit(thisJoinPointStaticPart, target);
    }

    @SuppressAjWarnings
    before(Object target): initializer(target) && !Returns.untidy() {
        InitCalls.begin(thisJoinPointStaticPart, target);
    }

    @SuppressAjWarnings
    before(): staticInitializer() && !Returns.untidy() {
        InitCalls.begin(thisJoinPointStaticPart, null);
    }

    // Workaround operands-at-return.
    @SuppressAjWarnings
    Object around(Object target): initializer(target) && Returns.untidy() {
        InitCalls.begin(thisJoinPointStaticPart, target);
        boolean returned = false;
        try {
            Object result = proceed(target);
            returned = true;
            return result;
        } finally {
            InitCalls.end(thisJoinPointStaticPart, target, returned);
        }
    }

    @SuppressAjWarnings
    Object around(): staticInitializer() && Returns.untidy() {
        InitCalls.begin(thisJoinPointStaticPart, null);
        boolean returned = false;
        try {
            Object result = proceed();
            returned = true;
            return result;
        } finally {
            InitCalls.end(thisJoinPointStaticPart, null, returned);
        }
    }
}

package io.holdfast.internal.ajc;

import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * The base of each aspect that advises fields. It refuses the uses of a field that ajc would weave wrongly or not at all:
 * the workarounds {@code before-super} and {@code interface-initializer}.
 */
public abstract aspect FieldAdvice {
    /** The field uses that have around advice, with no test at run time. {@code Rules.advisesAround} tells the checker the same. */
    protected abstract pointcut aroundAdvisedFields();

    /** The writes to instance fields whose advice binds {@code target()}. */
    protected abstract pointcut writesThatNeedTheTarget();

    /** Code before super(...) or this(...). Advice that binds {@code target()} must exclude it. */
    protected pointcut beforeSuper(): withincode(new(..)) && !this(Object);

    // The write may be to the unborn object or to a finished one. Only target() could tell, so both are refused.
    @SuppressAjWarnings
    before() throws AssignFieldAfterSuperCall: writesThatNeedTheTarget() && beforeSuper() {
        AssignFieldAfterSuperCall.refuse(thisJoinPointStaticPart);
    }

    // within() matches every enclosing type, so this includes the static initializer of a class inside an interface.
    private pointcut nearInterfaceInitializer():
        within(is(InterfaceType)) && !withincode(* *(..)) && !withincode(new(..));

    declare error: aroundAdvisedFields() && nearInterfaceInitializer() && !within(!is(InterfaceType)):
        "{joinpoint.signature} is used in the initializer of an interface's field, where ajc cannot weave its rules."
        + " Move the use to a static method, and call that. [interface-initializer]";

    @SuppressAjWarnings
    before(): aroundAdvisedFields() && nearInterfaceInitializer() {
        InterfaceInitializers.refuse(thisJoinPointStaticPart);
    }
}

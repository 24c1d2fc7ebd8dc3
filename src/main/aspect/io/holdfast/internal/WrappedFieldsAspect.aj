package io.holdfast.internal;

import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * The base of each aspect with around advice on fields. In an interface's initializer ajc drops such advice with no more
 * than a warning, so this refuses the use.
 */
public abstract aspect WrappedFieldsAspect {
    /** The field uses that have around advice, with no test at run time. {@code Rules.wraps} tells the checker the same. */
    protected abstract pointcut wrapped();

    // within() matches every enclosing type, so this includes the static initializer of a class inside an interface.
    private pointcut nearInterfaceInitializer():
        within(is(InterfaceType)) && !withincode(* *(..)) && !withincode(new(..));

    declare error: wrapped() && nearInterfaceInitializer() && !within(!is(InterfaceType)):
        "{joinpoint.signature} is used in the initializer of an interface's field, where ajc cannot weave its rules."
        + " Move the use to a static method, and call that. [interface-initializer]";

    @SuppressAjWarnings
    before(): wrapped() && nearInterfaceInitializer() {
        CoreRules.refuseInInterface(thisJoinPointStaticPart);
    }
}

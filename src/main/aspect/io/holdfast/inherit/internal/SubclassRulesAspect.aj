package io.holdfast.inherit.internal;

import io.holdfast.inherit.MustOverride;
import io.holdfast.inherit.RequiresConstructor;
import io.holdfast.internal.Verifier;
import io.holdfast.internal.Woven;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/** Has {@link MustOverride} and {@link RequiresConstructor} verified at construction, as every woven class is. */
aspect SubclassRulesAspect {
    declare @type: ((@RequiresConstructor Object+) || (@RequiresConstructor.List Object+)) && !is(AnnotationType)
        && !(@Woven Object+): @Woven;

    declare error: staticinitialization(((@RequiresConstructor *) || (@RequiresConstructor.List *)) && is(AnnotationType)):
        "{joinpoint.signature.declaringType} is an annotation type, which passes @RequiresConstructor on to nothing. Put"
        + " it on a supertype of the classes that it should bind. [requires-constructor-on-annotation]";

    declare error: execution(@MustOverride * *(..)) && !execution(!static !private !final * *(..)):
        "{joinpoint.signature} is static, private or final, so no subclass can obey @MustOverride. Remove the modifier"
        + " or the annotation. [must-override-not-overridable]";

    // No type pattern finds the classes that implement an annotated interface, but the first of them initializes it.
    @SuppressAjWarnings
    before(Object created):
            initialization((((@RequiresConstructor *) || (@RequiresConstructor.List *)) && is(InterfaceType)).new(..))
            && this(created) {
        Verifier.verify(created.getClass());
    }
}

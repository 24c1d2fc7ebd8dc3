package io.holdfast.inherit.internal;

import io.holdfast.inherit.MustOverride;
import io.holdfast.inherit.RequiresConstructor;
import io.holdfast.internal.verify.Verifier;
import io.holdfast.internal.Woven;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/** Has {@link MustOverride} and {@link RequiresConstructor} verified at construction, as every woven class is. */
aspect SubclassRulesAspect {
    declare @type: ((@RequiresConstructor Object+) || (@RequiresConstructor.List Object+)) && !is(AnnotationType)
        && !(@Woven Object+): @Woven;

    declare @type: !(@Woven Object+) && !is(InterfaceType) && hasmethod(@RequiresConstructor new(..)): @Woven;

    declare error: execution(@RequiresConstructor private new(..)):
        "{joinpoint.signature} is private or lists types in its @RequiresConstructor, which on a constructor offers that"
        + " constructor's own parameters to subclasses. Remove private and the list, or put the annotation on the class."
        + " [requires-constructor-misplaced]";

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

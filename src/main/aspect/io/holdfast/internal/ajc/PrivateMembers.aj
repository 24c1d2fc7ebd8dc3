package io.holdfast.internal.ajc;

import io.holdfast.internal.Woven;

/**
 * The workaround {@code private-members}: it finds the private members of a generic type.
 *
 * hasfield and hasmethod miss those, because ajc takes them for inherited from the raw type. It finds them when it is asked
 * about the declaring type of a constructor or method that is not private. So each search here has the form
 * {@code hasmethod((SEARCH).new(..))}, and is repeated with any method for classes whose constructors are private.
 * StateAspect and ConstructionAspect each have one more search of this form.
 */
aspect PrivateMembers {
    declare @type: !(@Woven *) && !is(AnnotationType) && !io.holdfast.*.*
        && hasmethod((!java..* && (hasmethod(@(io.holdfast.*.* || (@(io.holdfast.*.*) *)) private * *(..))
            || hasfield(@(io.holdfast.*.*) private static * *)
            || (!java.lang.Record+ && hasfield(@(io.holdfast.*.*) private !static * *)))).new(..)):
        @Woven;

    // This takes time quadratic in the members, so it is kept for where no constructor shows.
    declare @type: !(@Woven *) && !is(AnnotationType) && !io.holdfast.*.*
        && !hasmethod((!java..*).new(..)) && !hasmethod(private * *(..))
        && hasmethod(!private * (!java..* && (hasmethod(@(io.holdfast.*.* || (@(io.holdfast.*.*) *)) private * *(..))
            || hasfield(@(io.holdfast.*.*) private static * *)
            || (!java.lang.Record+ && hasfield(@(io.holdfast.*.*) private !static * *)))).*(..)):
        @Woven;

    // What no search can find is refused.
    declare error: execution(@(io.holdfast.*.* || (@(io.holdfast.*.*) *))
            private * (!(@Woven Object+)).*(..))
        || get(@(io.holdfast.*.*) private !final * (!(@Woven Object+)).*)
        || set(@(io.holdfast.*.*) private !final * (!(@Woven Object+)).*):
        "{joinpoint.signature} is private in a generic class whose constructors are all private, where ajc cannot"
        + " find it. Remove private from the member or from a constructor. If an aspect declares the annotation, weave"
        + " that aspect first, in a run of ajc without Holdfast. [hidden-member]";
}

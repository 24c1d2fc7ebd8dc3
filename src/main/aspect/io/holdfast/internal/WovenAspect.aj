package io.holdfast.internal;

/**
 * Declares {@link Woven} on every type that declares or inherits a member with one of Holdfast's annotations.
 *
 * Searching members is most of what weaving costs, so it is done for all features at once. A feature's own hasfield or
 * hasmethod comes after {@code (@Woven *) &&}, and so looks at few types.
 *
 * Both patterns miss the private members of a generic type, which ajc takes for inherited from the raw type. They find
 * them when asked about the declaring type of a constructor or method that is not private, which is why features nest
 * one in the other as this does. hasfield crashes on a record's component fields, unless modifiers rule those out first.
 */
aspect WovenAspect {
    declare @type: !(@Woven *) && !is(AnnotationType) && !io.holdfast.*.*
        && (hasmethod(@(io.holdfast.*.* || io.holdfast.*.*.List) * *(..))
            || hasfield(@(io.holdfast.*.*) static * *)
            || (!java.lang.Record+ && hasfield(@(io.holdfast.*.*) !static * *))
            || hasmethod(!private * (is(InterfaceType) && !java..*
                && ((@(io.holdfast.*.*) *) || hasmethod(@(io.holdfast.*.*) private * *(..)))).*(..))
            || hasmethod((!java..* && (hasmethod(@(io.holdfast.*.*) private * *(..))
                || hasfield(@(io.holdfast.*.*) private static * *)
                || (!java.lang.Record+ && hasfield(@(io.holdfast.*.*) private !static * *)))).new(..))
            // This takes time quadratic in the members, so it is kept for where no constructor shows.
            || (!hasmethod((!java..*).new(..)) && !hasmethod(private * *(..))
                && hasmethod(!private * (!java..* && (hasmethod(@(io.holdfast.*.*) private * *(..))
                    || hasfield(@(io.holdfast.*.*) private static * *)
                    || (!java.lang.Record+ && hasfield(@(io.holdfast.*.*) private !static * *)))).*(..)))):
        @Woven;

    declare error: execution(@(io.holdfast.*.*) private * (!(@Woven Object+)).*(..))
        || get(@(io.holdfast.*.*) private !final * (!(@Woven Object+)).*)
        || set(@(io.holdfast.*.*) private !final * (!(@Woven Object+)).*):
        "{joinpoint.signature} is private in a generic class whose constructors are all private, where the weaver cannot"
        + " find it. Remove private from the member or from a constructor. If an aspect declares the annotation, weave"
        + " that aspect first, in a run of ajc without Holdfast. [hidden-member]";
}

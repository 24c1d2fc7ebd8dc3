package io.holdfast.internal;

/**
 * Declares {@link Woven} on every type that declares or inherits a member with one of Holdfast's annotations, or a
 * method with an annotation that carries one.
 *
 * Searching members is most of what weaving costs, so it is done for all features at once. A feature's own hasfield or
 * hasmethod comes after {@code (@Woven *) &&}, and so looks at few types.
 *
 * The private members of a generic type are not matched here. The workaround {@code private-members} adds those.
 */
aspect WovenAspect {
    // Workaround record-components.
    declare @type: !(@Woven *) && !is(AnnotationType) && !io.holdfast.*.*
        && (hasmethod(@(io.holdfast.*.* || io.holdfast.*.*.List || (@(io.holdfast.*.*) *)) * *(..))
            || hasfield(@(io.holdfast.*.*) static * *)
            || (!java.lang.Record+ && hasfield(@(io.holdfast.*.*) !static * *))):
        @Woven;

    // A class does not inherit an interface's annotations or private methods, so the interface is found by its methods.
    declare @type: !(@Woven *) && !is(AnnotationType) && !io.holdfast.*.*
        && hasmethod(!private * (is(InterfaceType) && !is(AnnotationType) && !java..*
            && ((@(io.holdfast.*.* || (@(io.holdfast.*.*) *)) *)
                || hasmethod(@(io.holdfast.*.*) private * *(..)))).*(..)):
        @Woven;

    // Whichever aspect has declared @Woven, the format is stamped beside it.
    declare @type: (@Woven *) && !(@WeavingFormat *): @WeavingFormat(WeavingFormat.CURRENT);
}

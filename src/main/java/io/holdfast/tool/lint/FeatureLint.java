package io.holdfast.tool.lint;

/** A lint that is given only the classes that {@linkplain CheckedClass#usesFeatures use a feature}. */
interface FeatureLint extends Lint {
    @Override
    default boolean appliesTo(CheckedClass checked) {
        return checked.usesFeatures();
    }
}

package io.holdfast.tool.lint;

/**
 * A check of a class's code that only warns. The checker finds every class in this package that implements this
 * interface, so no list of them exists. It makes one object of each for a run, with the constructor without parameters.
 */
interface Lint {
    /** By default a lint is given each of the user's own classes, even one that uses no feature. */
    default boolean appliesTo(CheckedClass checked) {
        return true;
    }

    /** Looks at one class that this lint applies to. */
    void check(CheckedClass checked, Warnings warnings);
}

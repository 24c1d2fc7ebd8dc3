package io.holdfast.tool.lint;

/**
 * A check of a class's code that only warns. The checker finds every class in this package that implements this
 * interface, so no list of them exists. It makes one object of each for a run, with the constructor without parameters.
 */
interface Lint {
    /** Looks at one of the user's own classes, which need not use a feature. */
    void check(CheckedClass checked, Warnings warnings);
}

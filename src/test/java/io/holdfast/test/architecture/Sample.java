package io.holdfast.test.architecture;

/** Stands for a released annotation that has gained two elements. */
public @interface Sample {
    int demanded();

    int offered() default 1;
}

package io.holdfast.internal.rule;

import java.lang.annotation.Annotation;

/**
 * Says whether a woven type must have a certain <em>mark</em>: an annotation that an aspect leaves on the types that it
 * has woven. The marks show whether the type was woven against the supertypes that it has now.
 *
 * <p>A subclass of a {@code Freezable} class needs advice of its own. So the aspect declares an annotation on each type
 * that it has woven as a {@code Freezable}. If a later version of the superclass gains or loses that interface, the
 * annotation no longer fits, and {@code OutdatedWeaving} refuses the subclass.
 *
 * @param mark the annotation. It is kept until run time, and has {@link Feature} so that its rules are still found when
 *     the type has lost the feature.
 * @param rule what the mark stands for, as a message names it
 */
public record ExpectedMark(Class<? extends Annotation> mark, String rule, boolean required, boolean allowed) {
    /** For advice that is wrong where it is missing, and also where it is left over. */
    public static ExpectedMark exactlyIf(boolean applies, Class<? extends Annotation> mark, String rule) {
        return new ExpectedMark(mark, rule, applies, applies);
    }

    /** For advice that asks at run time whether its rule applies, and so does no harm where it is left over. */
    public static ExpectedMark requiredIf(boolean applies, Class<? extends Annotation> mark, String rule) {
        return new ExpectedMark(mark, rule, applies, true);
    }
}

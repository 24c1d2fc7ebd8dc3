package io.holdfast.internal.model;

/** Tells apart the classes that Micronaut generates for a bean. {@code Proxies.aj} does the same for the aspects. */
public final class Micronaut {
    private Micronaut() {}

    /** Tells whether every override in the class passes its call on: to a target, or to the superclass. */
    public static boolean isProxy(TypeModel type) {
        return isMarked(type) && type.isA("io.micronaut.aop.Intercepted") && !isIntroduction(type);
    }

    /** Tells whether the class implements abstract methods, so that their rules hold only if it is woven. */
    public static boolean isIntroduction(TypeModel type) {
        return isMarked(type) && type.isA("io.micronaut.aop.Introduced");
    }

    private static boolean isMarked(TypeModel type) {
        return type.annotation("io.micronaut.core.annotation.Generated") != null;
    }
}

package io.holdfast.internal.reflect;

import io.holdfast.MisuseException;
import io.holdfast.NotWovenException;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.Names;
import java.util.function.Supplier;

/** What reflection cannot do with a loaded class, and Holdfast so refuses. */
public final class ReflectionRules {
    static final Rule ABSENT_CLASS = new Rule(
            "absent-class",
            "%s has a member that mentions %s, which is not on the class path, so the JDK refuses the reflection that this"
                    + " feature needs. Add that dependency, or move the member to a class of its own.");

    public static final Rule RENAMED_TYPE = new Rule(
            "renamed-type",
            "%s cannot be told from its overloads, because the types of its parameters were renamed after weaving. Weave"
                    + " the renamed classes, or give the overloads different names.");

    static final Rule SHRUNK = new Rule(
            "shrunk-class",
            "%s has lost annotations, names or members that Holdfast needs, so its rules would not be enforced. Shrink"
                    + " the application again with the rules in META-INF/proguard/holdfast.pro of the Holdfast jar.");

    public static final Rule PACKAGE_NOT_OPEN = new Rule(
            "package-not-open",
            "%s is in a package that Holdfast may not look into. Add the line \"%s\" to the module-info.java of %s.");

    static final Rule FINAL_FIELD_DENIED = new Rule(
            "final-field-denied",
            "%s is final, and the JVM does not let Holdfast assign it. Start java with"
                    + " --enable-final-field-mutation=%s, or remove final from the field.");

    private ReflectionRules() {}

    /** Runs a step that lists members of a class by reflection. */
    public static <T> T listing(Class<?> type, Supplier<T> step) {
        try {
            return step.get();
        } catch (NoClassDefFoundError e) {
            throw absent(type, e);
        }
    }

    /** The refusal for a class that a shrinker has processed without Holdfast's rules. */
    public static NotWovenException shrunk(String subject) {
        return new NotWovenException(SHRUNK.message(subject));
    }

    /** The refusal for a class whose members cannot be listed. */
    public static MisuseException absent(Class<?> type, NoClassDefFoundError cause) {
        MisuseException refusal = ABSENT_CLASS.misuse(
                Names.of(type), String.valueOf(cause.getMessage()).replace('/', '.'));
        refusal.initCause(cause);
        return refusal;
    }
}

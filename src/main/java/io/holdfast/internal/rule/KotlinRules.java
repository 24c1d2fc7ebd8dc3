package io.holdfast.internal.rule;

import io.holdfast.internal.message.Finding;
import io.holdfast.internal.message.Rule;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The warnings about Kotlin's suspend functions and delegated properties, which several features share. */
public final class KotlinRules {
    static final Rule SUSPEND = Rule.warning(
            "kotlin-suspend",
            "%s is a suspend function, which returns at each suspension and resumes later, so %s. Put the rule on a"
                    + " plain function, and suspend outside it.");

    static final Rule DELEGATE = Rule.warning(
            "kotlin-delegate",
            "%s sets a delegated property, which assigns no field of this object, so %s. Use a plain property, with a"
                    + " setter of its own if need be.");

    private static final String CONTINUATION = "kotlin.coroutines.Continuation";
    private static final String DELEGATE_SUFFIX = "$delegate";

    private KotlinRules() {}

    /**
     * A {@code var} that is declared with {@code by}.
     *
     * @param field what holds the delegate, or null where the compiler can find that without a field of its own
     */
    public record DelegatedVar(MethodModel setter, @Nullable FieldModel field) {}

    public static boolean isKotlin(TypeModel type) {
        return type.annotations().stream().anyMatch(mark -> mark.type().equals("kotlin.Metadata"));
    }

    /** Warns of each suspend function of the type that a feature concerns, and says what goes wrong. */
    public static void checkSuspend(
            TypeModel type, Predicate<MethodModel> concerned, String consequence, Consumer<Finding> report) {
        for (MethodModel method : type.methods()) {
            if (method.hasBody() && isSuspend(method) && !isCopyForInlining(method) && concerned.test(method)) {
                report.accept(SUSPEND.at(method, consequence));
            }
        }
    }

    /** Warns of each delegated {@code var} of the type's objects that a feature concerns, and says what goes wrong. */
    public static void checkDelegates(
            TypeModel type, Predicate<DelegatedVar> concerned, String consequence, Consumer<Finding> report) {
        for (MethodModel method : isKotlin(type) ? type.methods() : List.<MethodModel>of()) {
            DelegatedVar property = setBy(method);
            if (property != null && concerned.test(property)) {
                report.accept(DELEGATE.at(method, consequence));
            }
        }
    }

    /** The compiler writes an inline suspend function a second time, for its own use. */
    public static boolean isCopyForInlining(MethodModel method) {
        return method.name().endsWith("$$forInline");
    }

    private static boolean isSuspend(MethodModel method) {
        List<String> parameters = method.parameterTypes();
        return method.returnType().equals(Object.class.getName())
                && !parameters.isEmpty()
                && parameters.get(parameters.size() - 1).equals(CONTINUATION);
    }

    private static @Nullable DelegatedVar setBy(MethodModel setter) {
        if (setter.isStatic()
                || !setter.isVoid()
                || !setter.name().startsWith("set")
                || setter.parameterTypes().size() != 1) {
            return null;
        }
        // The accessors of an internal property end in $module, and those of a value class in -hash.
        String property = setter.name().substring("set".length()).split("[$-]", -1)[0];
        for (FieldModel field : setter.owner().fields()) {
            if (!field.isStatic() && leadsToDelegate(field.name(), "", property)) {
                return new DelegatedVar(setter, field);
            }
        }
        return setter.owner().methods().stream().anyMatch(method -> leadsToDelegate(method.name(), "get", property))
                ? new DelegatedVar(setter, null)
                : null;
    }

    /** The setter of {@code isOpen} is {@code setOpen}. */
    private static boolean leadsToDelegate(String member, String prefix, String property) {
        String bare = member.split("[$-]", -1)[0];
        return member.endsWith(DELEGATE_SUFFIX)
                && (bare.equalsIgnoreCase(prefix + property) || bare.equals("is" + property));
    }
}

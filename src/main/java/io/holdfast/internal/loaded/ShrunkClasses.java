package io.holdfast.internal.loaded;

import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.FieldUses;
import io.holdfast.internal.model.Marks;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.Packages;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.reflect.ClassFiles;
import io.holdfast.internal.reflect.ReflectionRules;
import java.lang.annotation.Retention;
import java.util.List;
import java.util.stream.Stream;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.Signature;
import org.aspectj.lang.reflect.MethodSignature;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a woven class that a shrinker has processed without Holdfast's rules. Its advice is still there, but would find
 * no annotation or no member, and so would take the class for one without rules. No model of such a class is handed out,
 * so the refusal also reaches an object whose constructor never ran.
 */
public final class ShrunkClasses {
    /** What the constructors of a marked class and of its subclasses call: on plain ajc, and on Holdfast's weaver. */
    private static final List<String> VERIFIERS =
            List.of("io/holdfast/internal/VerifierAspect", "io/holdfast/internal/verify/Verifier");

    private static final boolean HOLDFAST_IS_WHOLE = isAnnotationAtRunTime(Marks.WOVEN);

    private ShrunkClasses() {}

    /** Gives the model back, unless its class is to be refused. */
    static ReflectedType admit(ReflectedType model, Declarations declared) {
        if (model.isPlatform()) {
            return model;
        }
        if (!HOLDFAST_IS_WHOLE || (model.isWoven() ? hasRenamedJoinPoint(declared) : hasLostMark(model))) {
            throw ReflectionRules.shrunk(model.name());
        }
        return model;
    }

    /**
     * Judges a class by one of its join points. This finds what the class alone does not show: a method that was
     * inlined, and the lost mark of a type that has no constructor.
     *
     * @param method what the signature has led to
     */
    public static void admit(Class<?> within, MethodSignature execution, @Nullable MethodModel method) {
        Class<?> owner = declaringType(execution);
        ReflectedType model = ReflectedType.of(owner);
        if (owner == within
                && (method == null ? !model.hasAddedMethod(execution.getName()) : isAdvisedWithoutMark(model))) {
            throw ReflectionRules.shrunk(owner.getName());
        }
    }

    /** The class that a join point names in a string, which must still have that name. */
    public static Class<?> declaringType(Signature signature) {
        Class<?> type = signature.getDeclaringType();
        // AspectJ's runtime gives this class for a name that it cannot resolve.
        if (type == ClassNotFoundException.class) {
            throw ReflectionRules.shrunk("A class that a join point names");
        }
        return type;
    }

    private static boolean hasRenamedJoinPoint(Declarations declared) {
        return declared.fields().stream()
                .anyMatch(field -> !field.isWritten()
                        && !Names.isWeaverMade(field.name())
                        && (field.type().equals(JoinPoint.StaticPart.class.getName())
                                || field.type().startsWith("io.holdfast.internal.known.")));
    }

    private static boolean hasLostMark(ReflectedType model) {
        byte[] file = model.isInterface() || Packages.isOfLibrary(model.name())
                ? null
                : ClassFiles.ownIfReadable(ReflectedType.reflect(model));
        if (file == null || VERIFIERS.stream().noneMatch(name -> ClassFiles.hasConstant(file, name))) {
            return false;
        }
        List<TypeModel> supertypes = model.hierarchy().stream()
                .filter(type -> type != model && !type.isPlatform() && !Packages.isOfLibrary(type.name()))
                .toList();
        if (supertypes.isEmpty()) {
            return true;
        }
        // The call may be there for a supertype: one that is marked but passes no mark on, or one that was marked in an
        // earlier version of its library.
        return isRewritten(file)
                && (supertypes.stream().noneMatch(TypeModel::isWoven)
                        || supertypes.stream().anyMatch(ShrunkClasses::passesMarkOn));
    }

    private static boolean isAdvisedWithoutMark(ReflectedType model) {
        if (model.hierarchy().stream().anyMatch(TypeModel::isWoven)) {
            return false;
        }
        byte[] file = ClassFiles.ownIfReadable(ReflectedType.reflect(model));
        return file != null && isRewritten(file);
    }

    private static boolean passesMarkOn(TypeModel type) {
        return Stream.<Element>concat(type.fields().stream(), type.methods().stream())
                .filter(member -> !type.isInterface() || !member.isStatic())
                .flatMap(member -> member.annotations().stream())
                .anyMatch(annotation -> Packages.isOfLibrary(annotation.type()));
    }

    /** Every route leaves this attribute in a woven class, and a shrinker drops it together with the annotations. */
    private static boolean isRewritten(byte[] file) {
        return !ClassFiles.hasConstant(file, FieldUses.WEAVER_STATE);
    }

    /** The name is a parameter, because ProGuard would adapt a constant that goes straight to {@code forName}. */
    private static boolean isAnnotationAtRunTime(String name) {
        try {
            return Class.forName(name, false, ShrunkClasses.class.getClassLoader())
                    .isAnnotationPresent(Retention.class);
        } catch (ClassNotFoundException removedOrRenamed) {
            return false;
        }
    }
}

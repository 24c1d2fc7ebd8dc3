package io.holdfast.call.internal;

import io.holdfast.call.Redirect;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the members that the {@link Redirect} on a method names. */
record RedirectMembers(MethodModel method, String when, String to) {
    /** Gives null if the method is not annotated. */
    static @Nullable RedirectMembers of(MethodModel method) {
        AnnotationModel redirect = method.annotation(Redirect.class);
        return redirect == null
                ? null
                : new RedirectMembers(
                        method, redirect.value("when", String.class, ""), redirect.value("to", String.class, ""));
    }

    /** A method or a field, or null if none fits. */
    @Nullable
    Element condition() {
        return named(when, methodsThenFields(), this::isCondition);
    }

    @Nullable
    MethodModel target() {
        return named(to, methods(), this::isTarget);
    }

    String nearConditions() {
        return near(when, methodsThenFields(), this::isCondition);
    }

    String nearTargets() {
        return near(to, methods(), this::isTarget);
    }

    private boolean isCondition(Element member) {
        return isReachable(member)
                && typeOf(member).equals("boolean")
                && (!(member instanceof MethodModel other)
                        || other.parameterTypes().isEmpty());
    }

    private boolean isTarget(MethodModel other) {
        return isReachable(other)
                && other.parameterTypes().equals(method.parameterTypes())
                && isAssignable(other.returnType(), method.returnType());
    }

    private boolean isReachable(Element member) {
        return member.isStatic() || !method.isStatic();
    }

    private boolean isAssignable(String from, String to) {
        if (from.equals(to)) {
            return true;
        }
        if (from.endsWith("[]")) {
            return to.endsWith("[]")
                    ? isAssignable(from.substring(0, from.length() - 2), to.substring(0, to.length() - 2))
                    : List.of("java.lang.Object", "java.lang.Cloneable", "java.io.Serializable")
                            .contains(to);
        }
        TypeModel type = method.owner().resolve(from);
        return type != null && type.isA(to);
    }

    /** Leaves out the method itself, and overridden ones, whose call would lead to the override. */
    private List<MethodModel> methods() {
        TypeModel owner = method.owner();
        return members(TypeModel::methods).stream()
                .filter(other -> other != method && (!other.isVirtual() || owner.implementationOf(other) == other))
                .toList();
    }

    private List<Element> methodsThenFields() {
        List<Element> members = new ArrayList<>(methods());
        members.addAll(members(TypeModel::fields));
        return members;
    }

    /** Nearest first. The JDK opens only its public members to other modules. */
    private <E extends Element> List<E> members(Function<TypeModel, List<E>> declared) {
        return method.owner().hierarchy().stream()
                .flatMap(type -> declared.apply(type).stream()
                        .filter(member -> !type.isPlatform() || (member.isPublic() && type.isPublic())))
                .toList();
    }

    private static <E extends Element> @Nullable E named(String name, List<E> members, Predicate<E> fits) {
        return members.stream()
                .filter(member -> member.name().equals(name) && fits.test(member))
                .findFirst()
                .orElse(null);
    }

    /** A member of the JDK's is suggested for its name only, since {@code toString()} and the like fit so often. */
    private static <E extends Element> String near(String name, List<E> members, Predicate<E> fits) {
        return NameSuggestions.near(
                name,
                members,
                fits.and(member -> !ownerOf(member).isPlatform()),
                member -> (member.isStatic() ? "static " : "") + Names.type(typeOf(member)) + " " + member);
    }

    private static String typeOf(Element member) {
        return member instanceof FieldModel field ? field.type() : ((MethodModel) member).returnType();
    }

    private static TypeModel ownerOf(Element member) {
        return member instanceof FieldModel field ? field.owner() : ((MethodModel) member).owner();
    }
}

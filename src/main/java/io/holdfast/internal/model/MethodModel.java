package io.holdfast.internal.model;

import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method or constructor that the user wrote. Types are erased, and spelled as {@link Class#getTypeName()} does. */
public final class MethodModel extends Element {
    /** The name of every constructor. */
    public static final String CONSTRUCTOR = "<init>";

    /** The JVM lists methods in an order that changes from run to run, so models are sorted, and messages do not vary. */
    public static final Comparator<MethodModel> ORDER = Comparator.comparing(MethodModel::name)
            .thenComparing(method -> method.parameterTypes().toString());

    private final TypeModel owner;
    private final String returnType;
    private final List<String> parameterTypes;
    private volatile @Nullable List<MethodModel> overridden;

    public MethodModel(
            TypeModel owner,
            String name,
            int modifiers,
            List<AnnotationModel> annotations,
            String returnType,
            List<String> parameterTypes) {
        super(name, modifiers, annotations);
        this.owner = owner;
        this.returnType = returnType;
        this.parameterTypes = List.copyOf(parameterTypes);
    }

    @Override
    public TypeModel home() {
        return owner;
    }

    public TypeModel owner() {
        return owner;
    }

    public String returnType() {
        return returnType;
    }

    public List<String> parameterTypes() {
        return parameterTypes;
    }

    public boolean isVoid() {
        return returnType.equals("void");
    }

    /** Tells whether there is code to weave: the method is neither abstract nor native. */
    public boolean hasBody() {
        return !isAbstract() && !Modifier.isNative(modifiers());
    }

    /** Tells whether calls are dispatched on the object: the method is neither static nor private. */
    public boolean isVirtual() {
        return !isStatic() && !isPrivate();
    }

    /** Every method that this one overrides, at any depth, in the order of {@link TypeModel#hierarchy()}. */
    public List<MethodModel> overridden() {
        List<MethodModel> known = overridden;
        if (known == null) {
            known = Overrides.overriddenBy(this, owner);
            overridden = known;
        }
        return known;
    }

    /** The overridden methods that a super call can reach: those that no other one of them overrides. */
    public List<MethodModel> superMethods() {
        List<MethodModel> all = overridden();
        return all.stream()
                .filter(method ->
                        all.stream().noneMatch(other -> other.overridden().contains(method)))
                .toList();
    }

    /** The annotation on this method, or else on the nearest overridden method that has it. */
    public @Nullable AnnotationModel inherited(Class<? extends Annotation> type) {
        AnnotationModel annotation = annotation(type);
        for (int i = 0; annotation == null && i < overridden().size(); i++) {
            annotation = overridden().get(i).annotation(type);
        }
        return annotation;
    }

    @Override
    public String toString() {
        return (name().equals(CONSTRUCTOR) ? owner : owner + "." + name()) + Names.parameters(parameterTypes);
    }
}

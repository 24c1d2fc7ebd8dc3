package io.holdfast.internal.model;

import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class or interface as its author wrote it, whether it was read by reflection or from a class file. Synthetic
 * members and those that weaving adds are left out. Each type has one model per source, so models compare by identity.
 */
public abstract class TypeModel extends Element {
    private volatile @Nullable List<TypeModel> hierarchy;

    protected TypeModel(String name, int modifiers, List<AnnotationModel> annotations) {
        super(name, modifiers, annotations);
    }

    /** An enum whose constants all have a body is abstract. ajc says so in the class file, and javac does not. */
    protected static int withEnumRule(int modifiers, long enumConstants, int permittedSubclasses) {
        return enumConstants > 0 && enumConstants == permittedSubclasses ? modifiers | Modifier.ABSTRACT : modifiers;
    }

    /** Null for {@code Object}, for an interface, and where the superclass cannot be found. */
    public abstract @Nullable TypeModel superclass();

    public abstract List<TypeModel> interfaces();

    public abstract List<FieldModel> fields();

    public abstract List<MethodModel> methods();

    public abstract List<MethodModel> constructors();

    /** The type of this name as this type's code would see it, or null for a primitive, an array or a missing type. */
    public abstract @Nullable TypeModel resolve(String typeName);

    /** The type of an annotation in this type's code. It is null if missing, which is usual and no cause for a warning. */
    public @Nullable TypeModel typeOf(AnnotationModel annotation) {
        return resolve(annotation.type());
    }

    /** The parameters of a superclass's constructor, erased after this type's bindings of type variables are put in. */
    public final List<String> boundParameters(MethodModel constructor) {
        List<String> erased = constructor.parameterTypes();
        List<String> written = writtenParameters(constructor);
        // A generic signature leaves out the outer object, which comes first, and captured variables, which come last.
        int first = written.size() < erased.size() && takesOuterObject(constructor) ? 1 : 0;
        List<String> bound = new ArrayList<>(erased);
        for (int i = 0; i < written.size() && first + i < erased.size(); i++) {
            bound.set(first + i, written.get(i));
        }
        return List.copyOf(bound);
    }

    /** As {@link #boundParameters}, for the parameters that the generic signature lists. */
    protected abstract List<String> writtenParameters(MethodModel constructor);

    private static boolean takesOuterObject(MethodModel constructor) {
        return constructor
                .owner()
                .name()
                .startsWith(constructor.parameterTypes().get(0) + "$");
    }

    /** Tells whether this is a lambda or a proxy, made while running and so never woven. */
    public abstract boolean isGenerated();

    /** Tells whether the type is declared inside another, as a member, local or anonymous class. */
    public abstract boolean isNested();

    /**
     * The erased parameter lists, besides its own, under which a declared or inherited method overrides generic methods
     * in this type. A list that only an overridden method needs may be left out.
     */
    protected abstract Set<List<String>> bridgedParameters(MethodModel method);

    /** The uses of other classes' fields. It is null if no file shows the code, as when an agent has woven the class. */
    public abstract @Nullable FieldUses fieldUses();

    /** The bridge methods that ajc has added to this type by mistake. */
    public abstract List<FalseBridge> falseBridges();

    @Override
    public final TypeModel home() {
        return this;
    }

    public final boolean isInterface() {
        return Modifier.isInterface(modifiers());
    }

    public final boolean isAnnotation() {
        return isInterface() && isA(Annotation.class);
    }

    /** Tells whether this very type has been woven for a feature. A woven supertype does not count. */
    public final boolean isWoven() {
        return annotation(Marks.WOVEN) != null;
    }

    /** Tells whether the type belongs to the JDK, which uses no feature. */
    public final boolean isPlatform() {
        return name().startsWith("java.");
    }

    public final String packageName() {
        return name().substring(0, Math.max(0, name().lastIndexOf('.')));
    }

    /** This type, its superclasses from the nearest up, and then all their interfaces. */
    public final List<TypeModel> hierarchy() {
        List<TypeModel> known = hierarchy;
        if (known == null) {
            Set<TypeModel> all = new LinkedHashSet<>();
            TypeModel type = this;
            while (type != null && all.add(type)) {
                type = type.superclass();
            }
            List<TypeModel> ordered = new ArrayList<>(all);
            for (int i = 0; i < ordered.size(); i++) {
                ordered.get(i).interfaces().stream().filter(all::add).forEach(ordered::add);
            }
            known = List.copyOf(ordered);
            hierarchy = known;
        }
        return known;
    }

    /** Tells whether this is the given type or a subtype of it. */
    public final boolean isA(Class<?> type) {
        return isA(type.getName());
    }

    /** Tells whether this is the named type or a subtype of it. */
    public final boolean isA(String typeName) {
        for (TypeModel type : hierarchy()) {
            if (type.name().equals(typeName)) {
                return true;
            }
        }
        return typeName.equals(Object.class.getName());
    }

    /** Tells whether this type or a supertype has an annotation. */
    public final boolean hasOrInherits(Class<? extends Annotation> annotation) {
        return hierarchy().stream().anyMatch(type -> type.has(annotation));
    }

    /** The field that the JVM finds under this name, or null: an own one, else an interface's, else a superclass's. */
    public final @Nullable FieldModel field(String name) {
        return field(name, new HashSet<>());
    }

    /** Stale files can form a cycle, which the set ends. */
    private @Nullable FieldModel field(String name, Set<TypeModel> searched) {
        if (!searched.add(this)) {
            return null;
        }
        return fields().stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .or(() -> Stream.concat(interfaces().stream(), Stream.ofNullable(superclass()))
                        .map(parent -> parent.field(name, searched))
                        .filter(Objects::nonNull)
                        .findFirst())
                .orElse(null);
    }

    /** The method that a call to this declared or inherited one runs, on an object of exactly this type. */
    public final MethodModel implementationOf(MethodModel method) {
        return Overrides.implementation(method, this);
    }

    @Override
    public final String toString() {
        return Names.type(name());
    }
}

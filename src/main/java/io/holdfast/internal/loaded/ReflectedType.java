package io.holdfast.internal.loaded;

import io.holdfast.MisuseException;
import io.holdfast.internal.loaded.Declarations.Declared;
import io.holdfast.internal.model.AnnotationModel;
import io.holdfast.internal.model.FalseBridge;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.FieldUses;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.ClassFiles;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.reflect.ReflectionRules;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The model of a loaded class, and the way between its members' models and their reflective twins. */
public final class ReflectedType extends TypeModel {
    private static final int ENUM = 0x4000;
    private static final ClassCache<ReflectedType> MODELS = new ClassCache<>(type -> {
        Declarations declared = Declarations.of(type);
        return ShrunkClasses.admit(new ReflectedType(type, declared), declared);
    });

    private final Class<?> type;
    private final List<FieldModel> fields;
    private final List<MethodModel> methods;
    private final List<MethodModel> constructors;
    private final List<Declared> bridges;

    /** The names of the methods that a compiler or weaving has added. */
    private final List<String> addedMethods;

    /** Unlike the annotation {@code Woven}, no proxy generator copies these. */
    private final Set<String> joinPoints;

    private ReflectedType(Class<?> type, Declarations declared) {
        super(type.getName(), modifiers(type, declared), declared.annotations());
        this.type = type;
        this.fields = declared.fields().stream()
                .filter(Declared::isWritten)
                .map(this::modelOf)
                .toList();
        Map<Boolean, List<MethodModel>> callable = declared.methods().stream()
                .filter(Declared::isWritten)
                .map(this::method)
                .sorted(MethodModel.ORDER)
                .collect(Collectors.partitioningBy(method -> method.name().equals(MethodModel.CONSTRUCTOR)));
        this.methods = List.copyOf(callable.getOrDefault(false, List.of()));
        this.constructors = List.copyOf(callable.getOrDefault(true, List.of()));
        this.joinPoints = FieldUses.joinPointsAmong(declared.fields().stream().map(Declared::name));
        this.bridges = declared.methods().stream().filter(Declared::isBridge).toList();
        this.addedMethods = declared.methods().stream()
                .filter(method -> !method.isWritten())
                .map(Declared::name)
                .toList();
    }

    public static ReflectedType of(Class<?> type) {
        return MODELS.get(type);
    }

    /** Gives null for a field that a compiler or weaving added. */
    public static @Nullable FieldModel model(Field field) {
        for (FieldModel model : of(field.getDeclaringClass()).fields) {
            if (model.name().equals(field.getName())) {
                return model;
            }
        }
        return null;
    }

    /** An annotation of a field. Asking the field itself can do harm: see {@link Declarations}. */
    public static @Nullable AnnotationModel annotation(Field field, Class<? extends Annotation> wanted) {
        FieldModel model = model(field);
        return model == null ? null : model.annotation(wanted);
    }

    /** Tells whether a field has an annotation. */
    public static boolean has(Field field, Class<? extends Annotation> wanted) {
        return annotation(field, wanted) != null;
    }

    /** Tells whether a class or one of its superclasses has an annotation. */
    public static boolean inherits(Class<?> type, Class<? extends Annotation> wanted) {
        for (Class<?> owner = type;
                owner != null && !owner.getName().startsWith("java.");
                owner = owner.getSuperclass()) {
            if (of(owner).has(wanted)) {
                return true;
            }
        }
        return false;
    }

    /** The class behind a model that came from here. */
    public static Class<?> reflect(TypeModel model) {
        return ((ReflectedType) model).type;
    }

    /** The method behind a model that came from here. */
    public static Method reflect(MethodModel model) {
        Class<?> owner = reflect(model.owner());
        return Arrays.stream(ReflectionRules.listing(owner, owner::getDeclaredMethods))
                .filter(method -> method.getName().equals(model.name())
                        && method.getReturnType().getTypeName().equals(model.returnType())
                        && Names.typeNames(method.getParameterTypes()).equals(model.parameterTypes()))
                .findFirst()
                .orElseThrow();
    }

    /** The field behind a model that came from here. */
    public static Field reflect(FieldModel model) {
        return Reflection.field(reflect(model.owner()), model.name());
    }

    boolean hasAddedMethod(String name) {
        return addedMethods.contains(name);
    }

    @Override
    public @Nullable FieldUses fieldUses() {
        byte[] file = ClassFiles.likeliest(type);
        FieldUses uses = file == null ? null : FieldUses.in(file);
        return uses != null && uses.joinPoints().equals(joinPoints) ? uses : null;
    }

    @Override
    public @Nullable TypeModel superclass() {
        return type.getSuperclass() == null ? null : of(type.getSuperclass());
    }

    @Override
    public List<TypeModel> interfaces() {
        return Arrays.stream(type.getInterfaces())
                .<TypeModel>map(ReflectedType::of)
                .toList();
    }

    @Override
    public List<FieldModel> fields() {
        return fields;
    }

    @Override
    public List<MethodModel> methods() {
        return methods;
    }

    @Override
    public List<MethodModel> constructors() {
        return constructors;
    }

    @Override
    public @Nullable TypeModel resolve(String typeName) {
        try {
            return of(Class.forName(typeName, false, type.getClassLoader()));
        } catch (ClassNotFoundException | NoClassDefFoundError notAClass) {
            return null;
        }
    }

    @Override
    protected List<String> writtenParameters(MethodModel constructor) {
        Class<?> owner = reflect(constructor.owner());
        Constructor<?> reflected = Arrays.stream(ReflectionRules.listing(owner, owner::getDeclaredConstructors))
                .filter(any -> Names.typeNames(any.getParameterTypes()).equals(constructor.parameterTypes()))
                .findFirst()
                .orElseThrow();
        return new Generics(type)
                .parametersOf(reflected).stream().map(Class::getTypeName).toList();
    }

    @Override
    public boolean isGenerated() {
        if (type.isHidden() || type.isSynthetic()) {
            return true;
        }
        // Proxy generators put a dollar sign in the name, but so do source generators, as in $AutoValue_Order.
        return name().contains("$")
                && !isNested()
                && joinPoints.isEmpty()
                && (Names.isProxy(name()) || type.getResource(ClassFiles.pathOf(type)) == null);
    }

    @Override
    public boolean isNested() {
        return type.getEnclosingClass() != null;
    }

    @Override
    protected Set<List<String>> bridgedParameters(MethodModel method) {
        try {
            return bySignatures(method);
        } catch (MisuseException | TypeNotPresentException | NoClassDefFoundError absent) {
            return bridges.stream()
                    .filter(bridge -> bridge.name().equals(method.name()) && mayLeadTo(bridge.parameters(), method))
                    .map(Declared::parameters)
                    .collect(Collectors.toSet());
        }
    }

    private boolean mayLeadTo(List<String> bridge, MethodModel method) {
        List<String> own = method.parameterTypes();
        return bridge.size() == own.size()
                && IntStream.range(0, own.size()).allMatch(i -> {
                    TypeModel narrow = resolve(own.get(i));
                    return narrow == null
                            ? bridge.get(i).equals(own.get(i)) || !Names.isPrimitive(own.get(i))
                            : narrow.isA(bridge.get(i));
                });
    }

    /** Reflection does not show where a bridge leads, so the generic signatures decide. */
    private Set<List<String>> bySignatures(MethodModel method) {
        Generics generics = new Generics(type);
        List<Class<?>> own = generics.parametersOf(reflect(method));
        Set<List<String>> bridged = new HashSet<>();
        for (TypeModel ancestor : hierarchy()) {
            for (MethodModel other : ancestor.methods()) {
                if (other.name().equals(method.name()) && own.equals(generics.parametersOf(reflect(other)))) {
                    bridged.add(other.parameterTypes());
                }
            }
        }
        return bridged;
    }

    @Override
    public List<FalseBridge> falseBridges() {
        try {
            return bridges.isEmpty() ? List.of() : ReflectedBridges.falseOnesIn(this);
        } catch (MisuseException | NoClassDefFoundError absent) {
            // Without reflection nothing is proved. The checker needs none.
            return List.of();
        }
    }

    private static int modifiers(Class<?> type, Declarations declared) {
        return type.isEnum() && type.isSealed()
                ? withEnumRule(
                        type.getModifiers(),
                        declared.fields().stream()
                                .filter(field -> (field.modifiers() & ENUM) != 0)
                                .count(),
                        type.getPermittedSubclasses().length)
                : type.getModifiers();
    }

    private FieldModel modelOf(Declared field) {
        return new FieldModel(this, field.name(), field.modifiers(), field.annotations(), field.type(), false);
    }

    private MethodModel method(Declared method) {
        return new MethodModel(
                this, method.name(), method.modifiers(), method.annotations(), method.type(), method.parameters());
    }
}

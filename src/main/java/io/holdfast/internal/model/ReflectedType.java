package io.holdfast.internal.model;

import io.holdfast.internal.reflect.ClassCache;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The model of a loaded class, and the way between its members' models and their reflective twins. */
public final class ReflectedType extends TypeModel {
    private static final ClassCache<ReflectedType> MODELS = new ClassCache<>(ReflectedType::new);

    private final Class<?> type;
    private final List<Field> reflectedFields;
    private final List<Method> reflectedMethods;
    private final List<FieldModel> fields;
    private final List<MethodModel> methods;

    private ReflectedType(Class<?> type) {
        super(type.getName(), modifiers(type), ReflectedAnnotations.of(type));
        this.type = type;
        this.reflectedFields = Arrays.stream(type.getDeclaredFields())
                .filter(ReflectedType::isWritten)
                .toList();
        // The JVM lists methods in an order that changes from run to run.
        this.reflectedMethods = Arrays.stream(type.getDeclaredMethods())
                .filter(ReflectedType::isWritten)
                .sorted(Comparator.comparing(Method::getName).thenComparing(Method::toString))
                .toList();
        this.fields = reflectedFields.stream().map(this::read).toList();
        this.methods = reflectedMethods.stream()
                .map(method -> read(method, method.getName(), method.getReturnType()))
                .toList();
    }

    public static ReflectedType of(Class<?> type) {
        return MODELS.get(type);
    }

    /** Gives null for a method that a compiler or the weaver made. */
    public static @Nullable MethodModel model(Method method) {
        ReflectedType owner = of(method.getDeclaringClass());
        int index = owner.reflectedMethods.indexOf(method);
        return index < 0 ? null : owner.methods.get(index);
    }

    /** Gives null for a field that a compiler or the weaver made. */
    public static @Nullable FieldModel model(Field field) {
        ReflectedType owner = of(field.getDeclaringClass());
        int index = owner.reflectedFields.indexOf(field);
        return index < 0 ? null : owner.fields.get(index);
    }

    /** The class behind a model that came from here. */
    public static Class<?> reflect(TypeModel model) {
        return ((ReflectedType) model).type;
    }

    /** The method behind a model that came from here. */
    public static Method reflect(MethodModel model) {
        ReflectedType owner = (ReflectedType) model.owner();
        return owner.reflectedMethods.get(owner.methods.indexOf(model));
    }

    /** The field behind a model that came from here. */
    public static Field reflect(FieldModel model) {
        ReflectedType owner = (ReflectedType) model.owner();
        return owner.reflectedFields.get(owner.fields.indexOf(model));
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
        return Arrays.stream(type.getDeclaredConstructors())
                .filter(ReflectedType::isWritten)
                .map(constructor -> read(constructor, MethodModel.CONSTRUCTOR, void.class))
                .toList();
    }

    @Override
    public @Nullable TypeModel resolve(String typeName) {
        try {
            return of(Class.forName(typeName, false, type.getClassLoader()));
        } catch (ClassNotFoundException notAClass) {
            return null;
        }
    }

    @Override
    public boolean isGenerated() {
        // Proxy generators put a dollar sign in the name, as compilers do, but record no enclosing class.
        return type.isHidden() || type.isSynthetic() || (name().contains("$") && !isNested());
    }

    @Override
    public boolean isNested() {
        return type.getEnclosingClass() != null;
    }

    @Override
    protected Set<List<String>> bridgedParameters(MethodModel method) {
        // Reflection does not show where a bridge leads, so the generic signatures decide.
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
        return ReflectedBridges.falseOnesIn(this);
    }

    private static int modifiers(Class<?> type) {
        return type.isEnum() && type.isSealed()
                ? withEnumRule(
                        type.getModifiers(),
                        Arrays.stream(type.getDeclaredFields())
                                .filter(Field::isEnumConstant)
                                .count(),
                        type.getPermittedSubclasses().length)
                : type.getModifiers();
    }

    private static boolean isWritten(Member member) {
        return !member.isSynthetic() && !Names.isWeaverMade(member.getName());
    }

    private FieldModel read(Field field) {
        return new FieldModel(
                this,
                field.getName(),
                field.getModifiers(),
                ReflectedAnnotations.of(field),
                field.getType().getTypeName(),
                false);
    }

    private MethodModel read(Executable method, String name, Class<?> returnType) {
        return new MethodModel(
                this,
                name,
                method.getModifiers(),
                ReflectedAnnotations.of(method),
                returnType.getTypeName(),
                Names.typeNames(method.getParameterTypes()));
    }
}

package io.holdfast.internal.property;

import io.holdfast.MisuseException;
import io.holdfast.Property;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.Accessor;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.property.Accessors.Setter;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.reflect.Values;
import io.holdfast.internal.state.Subjects;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@link Property} behind a field or an accessor. */
public final class ReflectedProperty implements Property {
    private final String name;
    private final Class<?> type;
    private final Class<?> declaringType;
    private final List<AnnotatedElement> annotated;
    private final @Nullable Field field;
    private final @Nullable Method accessor;

    /** By the class of the target. It is null until the first use. */
    private volatile @Nullable ClassCache<Accessors> accessors;

    private ReflectedProperty(
            String name,
            Class<?> type,
            List<AnnotatedElement> annotated,
            @Nullable Field field,
            @Nullable Method accessor) {
        this.name = name;
        this.type = type;
        this.declaringType = ((Member) annotated.get(0)).getDeclaringClass();
        this.annotated = annotated;
        this.field = field;
        this.accessor = accessor;
    }

    /** The property that a field holds. */
    public static Property of(Field field) {
        return new ReflectedProperty(field.getName(), field.getType(), List.of(field), field, null);
    }

    /** The property that an accessor of a loaded class reads or writes. */
    public static Property of(Accessor accessor) {
        Method method = ReflectedType.reflect(accessor.method());
        List<AnnotatedElement> annotated = new ArrayList<>();
        annotated.add(method);
        for (MethodModel overridden : accessor.method().overridden()) {
            annotated.add(ReflectedType.reflect(overridden));
        }
        FieldModel model = accessor.field();
        Field field = model == null ? null : ReflectedType.reflect(model);
        if (field != null) {
            annotated.add(field);
        }
        Class<?> type = accessor.isGetter() ? method.getReturnType() : method.getParameterTypes()[0];
        return new ReflectedProperty(accessor.property(), type, List.copyOf(annotated), field, method);
    }

    /** The object that a call of {@code get} or {@code set} is about, which has to be of this class. */
    public static Object subject(Property property, Class<?> wanted, @Nullable Object target) {
        Objects.requireNonNull(target, () -> property + " needs the object whose property it is, not null.");
        Object subject = wanted.isInstance(target) ? Subjects.of(target) : target;
        if (!wanted.isInstance(subject)) {
            throw new MisuseException(property + " is not a property of a " + Names.of(subject.getClass())
                    + ". Give it an instance of " + Names.of(wanted) + ".");
        }
        return subject;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Class<?> type() {
        return type;
    }

    @Override
    public Class<?> declaringType() {
        return declaringType;
    }

    @Override
    public <A extends Annotation> Optional<A> annotation(Class<A> annotationType) {
        for (AnnotatedElement element : annotated) {
            A annotation = element.getAnnotation(annotationType);
            if (annotation != null) {
                return Optional.of(annotation);
            }
        }
        return Optional.empty();
    }

    @Override
    public @Nullable Object get(Object target) {
        Object subject = subject(this, declaringType, target);
        Method getter = accessorsOf(subject).getter();
        return getter != null
                ? Reflection.call(subject, getter, new Object[0])
                : FieldAccess.of(ownField("getter", "read")).get(subject);
    }

    @Override
    public void set(Object target, @Nullable Object value) {
        Object subject = subject(this, declaringType, target);
        Accessors found = accessorsOf(subject);
        if (!found.setters().isEmpty()) {
            callSetter(found, subject, value);
            return;
        }
        Field own = ownField("setter", "written");
        if (Modifier.isFinal(own.getModifiers())) {
            throw new MisuseException(this + " is final and has no setter, so it cannot be written. Remove final, or"
                    + " edit the object that get returns.");
        }
        requireFit(found.type(), value);
        requireFit(own.getType(), value);
        FieldAccess.of(own).set(subject, value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReflectedProperty that && name.equals(that.name) && declaringType == that.declaringType;
    }

    @Override
    public int hashCode() {
        return 31 * declaringType.hashCode() + name.hashCode();
    }

    @Override
    public String toString() {
        return Names.of(declaringType) + "." + name;
    }

    private Accessors accessorsOf(Object subject) {
        ClassCache<Accessors> known = accessors;
        if (known == null) {
            Type declared = accessor != null
                    ? Accessors.declaredType(accessor)
                    : Objects.requireNonNull(field).getGenericType();
            known = ClassCache.small(owner -> Accessors.in(owner, this, declared, field, accessor));
            accessors = known;
        }
        return known.get(subject.getClass());
    }

    private void callSetter(Accessors found, Object subject, @Nullable Object value) {
        requireFit(found.type(), value);
        Setter setter = found.setters().stream()
                .filter(each -> each.takes(value))
                .findFirst()
                .orElseThrow(() -> new MisuseException(this + " is written by "
                        + found.setters().get(0) + ", but Property.set was given "
                        + Values.typeOf(value)
                        + ". Give it a value that a setter takes, or add a setter for this one."));
        if (setter.hasCopied(subject, Reflection.call(subject, setter.method(), new @Nullable Object[] {value}))) {
            throw new MisuseException(this + " cannot be written: " + setter
                    + " looks like its setter, but has returned another object. Rename that method, for example to"
                    + " start with \"with\".");
        }
    }

    /** The field, which is only this property's if it can hold the same values. */
    private Field ownField(String missing, String use) {
        if (field == null || !Accessors.areRelated(field.getType(), type)) {
            throw new MisuseException(this + " has neither a " + missing + " nor a field of its type, so it cannot be "
                    + use + ". Add a " + missing + ".");
        }
        return field;
    }

    private void requireFit(Class<?> wanted, @Nullable Object value) {
        if (!Values.fits(wanted, Values.boxed(wanted), value)) {
            throw new MisuseException(this + " has the type " + wanted.getTypeName() + ", but Property.set was given "
                    + Values.typeOf(value) + ". Give it a value of its own type.");
        }
    }
}

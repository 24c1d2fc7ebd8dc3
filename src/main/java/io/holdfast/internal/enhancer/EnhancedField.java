package io.holdfast.internal.enhancer;

import io.holdfast.internal.model.FieldUses;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.reflect.ReflectionRules;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A persistent field of an enhanced entity. Where Holdfast assigns one, it has to go through the enhancer's setter. */
public final class EnhancedField {
    private final Field field;
    private final Method getter;
    private final Method setter;
    private final boolean wovenLast;

    private EnhancedField(Field field, Method getter, Method setter, Enhancer enhancer) {
        this.field = field;
        this.getter = Reflection.open(getter);
        this.setter = Reflection.open(setter);
        this.wovenLast = isWovenLast(field.getDeclaringClass(), enhancer);
    }

    /** Gives null if no enhancer has rewritten the field's class, or if the field is not persistent. */
    public static @Nullable EnhancedField of(Field field) {
        for (Enhancer enhancer : Enhancer.values()) {
            if (enhancer.hasEnhanced(field.getDeclaringClass())) {
                Method getter = declared(field, enhancer.getter);
                Method setter = declared(field, enhancer.setter);
                return getter == null || setter == null ? null : new EnhancedField(field, getter, setter, enhancer);
            }
        }
        return null;
    }

    /** Has the mapper load the field, so that it can be compared and put back. Throws if it could not be written. */
    public void prepare(Object entity) {
        if (wovenLast) {
            throw EnhancerRules.ENHANCED_FIRST.misuse(Names.of(field));
        }
        call(getter, entity);
    }

    /** No advice runs, as in a write by reflection. */
    public void write(Object entity, @Nullable Object value) {
        call(setter, entity, value);
    }

    /** Tells whether weaving came after the enhancer, and so has advised the enhancer's setter. */
    boolean isWovenLast() {
        return wovenLast;
    }

    /** Each tool adds its fields after those that it finds. The class's file cannot tell, because either may be an agent. */
    private static boolean isWovenLast(Class<?> type, Enhancer enhancer) {
        return Arrays.stream(Reflection.fields(type))
                .map(Field::getName)
                .dropWhile(name -> !enhancer.adds(name))
                .anyMatch(name -> name.startsWith(FieldUses.JOIN_POINT));
    }

    private static @Nullable Method declared(Field field, String prefix) {
        Class<?> type = field.getDeclaringClass();
        return Arrays.stream(ReflectionRules.listing(type, type::getDeclaredMethods))
                .filter(method -> method.getName().equals(prefix + field.getName()))
                .findFirst()
                .orElse(null);
    }

    /** Some enhancers write static accessors, which take the entity first. */
    private static void call(Method accessor, Object entity, @Nullable Object... values) {
        @Nullable Object[] arguments = values;
        if (Modifier.isStatic(accessor.getModifiers())) {
            arguments = new Object[values.length + 1];
            arguments[0] = entity;
            System.arraycopy(values, 0, arguments, 1, values.length);
        }
        Reflection.call(entity, accessor, arguments);
    }
}

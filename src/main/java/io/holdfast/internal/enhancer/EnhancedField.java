package io.holdfast.internal.enhancer;

import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.reflect.ReflectionRules;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A field of an enhanced entity that may be persistent. Holdfast has to use it through the enhancer's accessors. */
public final class EnhancedField {
    private static final Set<String> NOT_PERSISTENT = Set.of("Transient", "NotPersistent");

    private final Field field;
    private final Enhancer enhancer;

    // With property access the enhancer rewrites the user's accessors instead, so a field may have none of these.
    private final @Nullable Method getter;
    private final @Nullable Method setter;

    private final boolean wovenLast;

    private EnhancedField(Field field, Enhancer enhancer, List<Method> methods) {
        this.field = field;
        this.enhancer = enhancer;
        this.getter = named(enhancer.getter + field.getName(), methods);
        this.setter = named(enhancer.setter + field.getName(), methods);
        // The class's file cannot tell, because either tool may be an agent.
        this.wovenLast = EnhancerRules.isWovenLast(
                Arrays.stream(Reflection.fields(field.getDeclaringClass())).map(Field::getName));
    }

    /** Gives null if no enhancer has rewritten the field's class, or if the field is not persistent. */
    public static @Nullable EnhancedField of(Field field) {
        Class<?> type = field.getDeclaringClass();
        for (Enhancer enhancer : Enhancer.values()) {
            if (enhancer.hasEnhanced(type)) {
                List<Method> methods = List.of(ReflectionRules.listing(type, type::getDeclaredMethods));
                // A subclass of an entity need not be one.
                boolean isEntity =
                        methods.stream().anyMatch(method -> method.getName().startsWith(enhancer.setter));
                return isEntity && mayBePersistent(field) ? new EnhancedField(field, enhancer, methods) : null;
            }
        }
        return null;
    }

    /**
     * Has the mapper load the field, so that a read by reflection finds the value from the database. If weaving came last,
     * the mapper's loading is woven like any other write, and the rules have seen it.
     */
    public void load(Object entity) {
        if (!wovenLast && getter != null) {
            call(getter, entity);
        }
    }

    /** Throws if the mapper would miss a {@link #write}. */
    public void requireWritable() {
        if (!isEnhancedLast() && !enhancer.seesEveryWriteTo(field.getDeclaringClass())) {
            throw wovenLast
                    ? EnhancerRules.ENHANCED_FIRST.misuse(Names.of(field))
                    : EnhancerRules.NO_SETTER.misuse(Names.of(field), enhancer.mapper);
        }
    }

    /** No advice runs. */
    public void write(Object entity, @Nullable Object value) {
        if (!wovenLast && setter != null) {
            call(setter, entity, value);
        } else {
            Reflection.write(Reflection.open(field), entity, value);
        }
    }

    /** Tells whether the enhancer has come after weaving, and takes the field for a persistent one. */
    boolean isEnhancedLast() {
        return !wovenLast && setter != null;
    }

    private static boolean mayBePersistent(Field field) {
        FieldModel model = ReflectedType.model(field);
        return model != null
                && (field.getModifiers() & (Modifier.TRANSIENT | Modifier.FINAL | Modifier.STATIC)) == 0
                && model.annotations().stream().noneMatch(found -> NOT_PERSISTENT.contains(Names.type(found.type())));
    }

    private static @Nullable Method named(String name, List<Method> methods) {
        return methods.stream()
                .filter(method -> method.getName().equals(name))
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
        Reflection.call(entity, Reflection.open(accessor), arguments);
    }
}

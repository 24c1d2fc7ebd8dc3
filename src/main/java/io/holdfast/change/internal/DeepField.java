package io.holdfast.change.internal;

import io.holdfast.MisuseException;
import io.holdfast.ViolationException;
import io.holdfast.change.Deep;
import io.holdfast.internal.callback.FeatureCallbacks.EditReporter;
import io.holdfast.internal.collection.CollectionField;
import io.holdfast.internal.collection.Containers;
import io.holdfast.internal.collection.HibernateObjects;
import io.holdfast.internal.collection.Views;
import io.holdfast.internal.enhancer.EnhancedField;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.FieldCache;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.state.States;
import io.holdfast.internal.state.Subjects;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** A {@link Deep} field. */
final class DeepField implements EditReporter {
    private static final FieldCache<DeepField> DECLARED = new FieldCache<>(DeepField::new);
    private static final JoinPointCache<DeepField> SITES =
            new JoinPointCache<>(point -> of(JoinPoints.advisedField(point, new DeepRules())));
    private static final ClassCache<List<DeepField>> OF_CLASS = new ClassCache<>(DeepField::findAll);
    private static final @Nullable Object[] NOTHING = {};
    private static final int ATTEMPTS_TO_READ = 16;

    final Field field;
    final int hash;
    final boolean isMap;
    final boolean isCollection;

    private final @Nullable EnhancedField enhanced;

    private DeepField(Field field) {
        this.field = Reflection.open(field);
        this.hash = field.getName().hashCode() + 2;
        this.enhanced = EnhancedField.of(field);
        this.isCollection = CollectionField.isWatchable(field);
        if (!isCollection && Views.canServe(field.getType())) {
            throw DeepRules.TYPE.misuse(Names.of(field), field.getGenericType().getTypeName());
        }
        this.isMap = isCollection && Map.class.isAssignableFrom(field.getType());
    }

    /** Gives null for a field that is not deep. */
    static @Nullable DeepField of(Field field) {
        return ReflectedType.has(field, Deep.class) ? DECLARED.get(field) : null;
    }

    static DeepField at(JoinPoint.StaticPart point) {
        return SITES.get(point);
    }

    /** The deep fields that a class declares or inherits, those of a superclass first. */
    static List<DeepField> of(Class<?> type) {
        return OF_CLASS.get(type);
    }

    /** The object that a value stands for if it is a child, and otherwise null. One that is not loaded has no changes. */
    static @Nullable Object childIn(@Nullable Object value, boolean load) {
        if (value == null || !Edit.WATCHED.matches(value) || (!load && HibernateObjects.isUnloaded(value))) {
            return null;
        }
        try {
            return Subjects.of(value);
        } catch (ViolationException invalidated) {
            return null;
        }
    }

    /** Comes before an assignment. A field of a type such as {@code Object} can be given a collection, but not a view. */
    void admit(@Nullable Object owner, @Nullable Object value) {
        if (!isCollection
                && value != null
                && !Edit.WATCHED.matches(value)
                && (Containers.isContainer(value) || value.getClass().isArray())) {
            throw new MisuseException(
                    Names.of(field) + " is @Deep and is assigned a collection or an array, whose edits cannot"
                            + " be seen through the type " + Names.of(field.getType())
                            + ". Keep it in a field that is declared as one of"
                            + " the JDK's collection interfaces, such as List.");
        }
        if (owner != null && (value != null || States.find(owner, this, hash) != null)) {
            Holding.of(owner, this).adoptValue(value);
        }
    }

    /** Comes after an assignment, whether or not it was made. */
    void assigned(@Nullable Object owner, @Nullable Object value) {
        if (owner != null && value != null) {
            // Either a new listener's thread sees the value, or this one sees the listener.
            VarHandle.fullFence();
            if (Parents.isHeard(owner)) {
                Holding.of(owner, this).adoptValue(value);
            }
        }
    }

    WatchedField watched() {
        return WatchedField.of(field);
    }

    @Nullable
    Object held(Object owner) {
        if (enhanced != null) {
            enhanced.load(owner);
        }
        return Reflection.read(field, owner);
    }

    /** What may be children in a value or a reading of this field. For a map, that is its keys and values by turns. */
    @Nullable
    Object[] itemsIn(@Nullable Object value, boolean load) {
        if (value instanceof CollectionState state) {
            return state.items();
        }
        if (value == null || (!load && HibernateObjects.isUnloaded(value))) {
            return NOTHING;
        }
        if (!isCollection) {
            return new Object[] {value};
        }
        // A child's writer comes here without the parent's lock, because taking it could deadlock.
        for (int attempt = 1; ; attempt++) {
            try {
                return Containers.itemsOf(value);
            } catch (ConcurrentModificationException edited) {
                if (attempt == ATTEMPTS_TO_READ) {
                    throw edited;
                }
            }
        }
    }

    /** Tells whether a property's name is a path through this field. */
    boolean leadsTo(String path) {
        String name = field.getName();
        return (isCollection && path.startsWith(name + "[") && path.contains("].") && !path.endsWith("."))
                || ((!isCollection || isMap) && path.startsWith(name + ".") && !path.endsWith("."));
    }

    @Override
    public @Nullable Object report(
            Object owner, @Nullable List<@Nullable Object> appended, Supplier<@Nullable Object> edit) {
        Holding holding = Holding.of(owner, this);
        boolean grows = appended != null && Parents.isHeard(owner) && CollectionState.canGrow(held(owner));
        Supplier<@Nullable Object> noted = () -> {
            try {
                return edit.get();
            } finally {
                holding.edited(grows ? appended : null);
            }
        };
        return FieldWrite.isWatched(owner)
                ? CollectionEdit.make(owner, watched(), grows ? holding : null, noted)
                : noted.get();
    }

    @Override
    public void adopt(Object owner, Iterable<@Nullable Object> values) {
        Holding.of(owner, this).adoptEach(values);
    }

    @Override
    public void loaded(Object owner) {
        Holding.adopt(owner, this, held(owner));
    }

    private static List<DeepField> findAll(Class<?> type) {
        List<TypeModel> classes = new ArrayList<>(ReflectedType.of(type).hierarchy());
        Collections.reverse(classes);
        return classes.stream()
                .filter(ancestor -> !ancestor.isPlatform())
                .flatMap(ancestor -> ancestor.fields().stream())
                .filter(field -> field.has(Deep.class) && !field.isStatic())
                .map(field -> DECLARED.get(ReflectedType.reflect(field)))
                .toList();
    }
}

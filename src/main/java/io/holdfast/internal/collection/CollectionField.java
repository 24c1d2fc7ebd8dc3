package io.holdfast.internal.collection;

import io.holdfast.MisuseException;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.callback.FeatureCallbacks.Dependents;
import io.holdfast.internal.callback.FeatureCallbacks.EditReporter;
import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.known.Interception;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.FreshCollections;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.ClassFiles;
import io.holdfast.internal.reflect.FieldCache;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.States;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** A field whose collection is watched. */
public final class CollectionField {
    private static final FieldCache<Optional<CollectionField>> DECLARED = new FieldCache<>(CollectionField::resolve);
    private static final JoinPointCache<CollectionField> SITES =
            new JoinPointCache<>(point -> of(JoinPoints.field(point)));

    private static final ClassCache<List<CollectionField>> OF_CLASS =
            new ClassCache<>(type -> !Callbacks.watchesFields(type)
                    ? List.of()
                    : ReflectedType.of(type).hierarchy().stream()
                            .flatMap(ancestor -> ancestor.fields().stream())
                            .filter(field -> !field.owner().isPlatform() && Views.canServe(field))
                            .flatMap(field -> DECLARED.get(ReflectedType.reflect(field)).stream())
                            .toList());

    final @Nullable Dependents dependents;
    final @Nullable EditReporter reporter;

    final int hash;

    private final Field field;

    private CollectionField(Field field, @Nullable Dependents dependents, @Nullable EditReporter reporter) {
        this.field = Reflection.open(field);
        this.hash = field.getName().hashCode() + 1;
        this.dependents = dependents;
        this.reporter = reporter;
    }

    /** Gives null for a field whose collection is not watched. */
    public static @Nullable CollectionField of(Field field) {
        return DECLARED.get(field).orElse(null);
    }

    /** Tells whether a field is declared so that its collection can be watched. */
    public static boolean isWatchable(Field field) {
        FieldModel model = Views.canServe(field.getType()) ? ReflectedType.model(field) : null;
        return model != null
                && !Modifier.isStatic(field.getModifiers())
                && !isOfTypeVariable(field)
                && !Views.isUnwatchable(model);
    }

    /**
     * Gives a shallow copy of an object, such as a clone, collections of its own. If the two shared one, an edit
     * through either would change the other unnoticed.
     */
    public static void separate(Object original, Object copy) {
        if (original != copy && original.getClass() == copy.getClass()) {
            for (CollectionField watched : OF_CLASS.get(copy.getClass())) {
                Object held = watched.held(copy);
                if (held != null && held == watched.held(original) && !Containers.isReadOnly(held)) {
                    watched.replaceWithCopy(copy, held);
                }
            }
        }
    }

    /**
     * Comes after a method that may return a clone. AspectJ cannot see a call of {@code super.clone()}, so only the
     * result shows that one was made: it has no state of its own yet.
     */
    public static void afterPossibleClone(Object original, @Nullable Object result) {
        if (result != null
                && original.getClass() == result.getClass()
                && States.peek(result) == null
                && !OF_CLASS.get(result.getClass()).isEmpty()) {
            States.dropCopied(result);
            separate(original, result);
        }
    }

    static @Nullable Object shownAt(JoinPoint.StaticPart read, Object owner, @Nullable Object held) {
        CollectionField watched = SITES.find(read);
        return watched == null ? held : watched.shown(owner, held);
    }

    static @Nullable Object toHoldAt(JoinPoint.StaticPart write, @Nullable Object owner, @Nullable Object value) {
        CollectionField watched = SITES.find(write);
        return watched == null || owner == null ? value : watched.toHold(owner, value);
    }

    static void assignedAt(JoinPoint.StaticPart write, Object owner) {
        CollectionField watched = SITES.find(write);
        if (watched != null) {
            watched.assigned(owner);
        }
    }

    /**
     * Replaces the collection that a constructor has just assigned to a final field with a copy, by reflection. Around
     * advice cannot do that, because the JVM lets only the constructor's own code assign the field. A collection that is
     * the field's alone is as good as its copy, and stays.
     */
    static void afterFinalWrite(JoinPoint.StaticPart write, Object owner, @Nullable Object value) {
        Object toHold = toHoldInFinal(owner, value, write);
        if (toHold != value) {
            Field field = SITES.get(write).field;
            if (!Fresh.FIELDS.get(field.getDeclaringClass()).contains(field.getName())) {
                Reflection.write(field, owner, toHold);
            }
        }
    }

    /**
     * What a final field must hold in place of the value that a constructor has just assigned. Holdfast's weaver has the
     * constructor assign that too, instead of calling {@link #afterFinalWrite}.
     */
    public static @Nullable Object toHoldInFinal(Object owner, @Nullable Object value, JoinPoint.StaticPart write) {
        CollectionField watched = SITES.find(write);
        if (watched == null || value == null || Containers.isFixed(value.getClass())) {
            return value;
        }
        if (watched.field.getDeclaringClass().isRecord()) {
            throw watched.refusal(
                    "is a record's component, which cannot be given a collection of its own. Assign the"
                            + " result of List.copyOf, Set.copyOf or Map.copyOf in the constructor, or make the record a class");
        }
        return watched.toHold(owner, value);
    }

    /** What a read of the field gives the user's code while it holds this collection: usually a view of it. */
    public @Nullable Object shown(Object owner, @Nullable Object held) {
        if (held == null) {
            return null;
        }
        Cell cell = States.find(owner, this, hash);
        return cell != null && cell.value() instanceof Contents known && known.backing == held
                ? known.view
                : firstShown(owner, held);
    }

    private @Nullable Object firstShown(Object owner, Object held) {
        FieldCell cell = cell(owner);
        Object own = cell.wasShared(held) ? held(owner) : held;
        return own == null ? null : cell.contentsFor(owner, own).view;
    }

    /**
     * What the field must hold when the user's code assigns this value: usually a copy. Assigning the field's own view,
     * as in {@code items = items}, puts back the collection behind that view.
     */
    public @Nullable Object toHold(Object owner, @Nullable Object value) {
        if (value == null) {
            return null;
        }
        View view = value instanceof View assigned ? assigned : null;
        if (view != null && view.isWhole() && view.contents.owner == owner && view.contents.field == this) {
            cell(owner).expect(view.contents);
            return view.contents.backing;
        }
        View shown = view == null ? Probe.viewInside(value) : view.isWhole() ? null : view;
        if (shown != null && reporter == null && shown.contents.lendTo(owner, this)) {
            return value;
        }
        if (HibernateObjects.isPersistentCollection(value)) {
            throw refusal("is assigned one of Hibernate's collections, but a watched field keeps a copy, and Hibernate"
                    + " would lose track of it. Let Hibernate use field access: put the JPA annotations on the fields."
                    + " To take over another entity's elements, assign new ArrayList<>(them)");
        }
        Object copy = copyOf(value);
        if (!Containers.isReadOnly(copy)) {
            Restriction restriction = Restriction.of(value);
            // A clone or a spy takes the cell over, which tells it that it shares the collection.
            if (restriction != null || owner instanceof Cloneable || Interception.isPossibleOn(owner)) {
                cell(owner).expectCopy(owner, copy, restriction);
            }
        }
        return copy;
    }

    /** Comes after an assignment, so that the object does not keep the old collection alive. */
    public void assigned(Object owner) {
        if (States.find(owner, this, hash) instanceof FieldCell cell) {
            cell.assigned(owner);
        }
    }

    /** The plain collection, which only Holdfast may see. */
    public @Nullable Object held(Object owner) {
        return Reflection.read(field, owner);
    }

    /** A collection with the same contents, which the field can hold. */
    public Object copyOf(Object collection) {
        Object plain = Views.plain(collection);
        Object copy = Containers.independentCopy(plain);
        if (copy == null || !field.getType().isInstance(copy)) {
            throw refusal("is assigned a " + Names.of(plain.getClass()) + ", but a watched field keeps a copy, and no"
                    + " collection of the JDK behaves as that one does. Assign a collection of the JDK");
        }
        return copy;
    }

    /** Puts a copy of a shared collection into the field, and gives that. */
    Object replaceWithCopy(Object owner, Object shared) {
        Object copy = copyOf(shared);
        Reflection.write(field, owner, copy);
        return copy;
    }

    private MisuseException refusal(String problemAndRemedy) {
        return new MisuseException(Names.of(field) + " " + problemAndRemedy + ".");
    }

    private FieldCell cell(Object owner) {
        return States.find(owner, this, hash) instanceof FieldCell known
                ? known
                : States.add(owner, new FieldCell(this));
    }

    /**
     * A field of type {@code T} is not watched: a subclass may bind {@code T} to a class, and a view has only
     * interfaces.
     */
    private static boolean isOfTypeVariable(Field field) {
        try {
            return field.getGenericType() instanceof TypeVariable;
        } catch (TypeNotPresentException | LinkageError ofATypeArgument) {
            return false;
        }
    }

    private static Optional<CollectionField> resolve(Field field) {
        if (!isWatchable(field)) {
            return Optional.empty();
        }
        Dependents dependents = Callbacks.dependents(field);
        EditReporter reporter = Callbacks.reporter(field);
        return dependents == null && reporter == null
                ? Optional.empty()
                : Optional.of(new CollectionField(field, dependents, reporter));
    }

    /** It is loaded only for a class that plain ajc has woven. */
    private static final class Fresh {
        static final ClassCache<Set<String>> FIELDS = new ClassCache<>(
                type -> ClassFiles.read(type, FreshCollections::fieldsIn).orElse(Set.of()));
    }
}

package io.holdfast.freeze.internal;

import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.internal.collection.DeclaredType;
import io.holdfast.freeze.internal.collection.FrozenContainer;
import io.holdfast.freeze.internal.collection.FrozenKinds;
import io.holdfast.freeze.internal.collection.KnownTypes;
import io.holdfast.freeze.internal.collection.Snapshot;
import io.holdfast.internal.callback.Aftermath;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.callback.StateChanges;
import io.holdfast.internal.collection.Containers;
import io.holdfast.internal.collection.HibernateObjects;
import io.holdfast.internal.collection.Views;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.known.ClassFacts;
import io.holdfast.internal.known.Replaced;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.state.EndStates;
import io.holdfast.internal.state.States;
import io.holdfast.internal.state.Subjects;
import io.holdfast.internal.verify.Verifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One deep freeze.
 *
 * <p>It first walks the graph and only plans, so that a refusal leaves everything as it was. The walk is a queue, not a
 * recursion. A collection's frozen copy is made when the collection is met, and its items are replaced in place when
 * their turn comes, so cycles through collections need no special care.
 *
 * <p>Threads that freeze one graph do not wait for each other. Each does all the work itself, and passes over only what
 * is sealed, which nothing is until a freeze has made its last change.
 */
public final class Freezer {
    private final Queue<Runnable> work = new ArrayDeque<>();
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
    private final IdentityHashMap<Object, FrozenContainer> frozenCopies = new IdentityHashMap<>(4);
    private final List<Object> freezables = new ArrayList<>();
    private final List<Snapshot> snapshots = new ArrayList<>();
    private final List<Runnable> replacements = new ArrayList<>();
    private final ListedTypes listed = new ListedTypes();
    private final @Nullable ConstructorFreeze constructor;
    private final boolean belated;

    // Only a Defensive field fills these two. A trial builds a first copy from its blueprint. That runs the user's code
    // and may throw, so the trials come before the first change.
    private Set<Object> copied = Set.of();
    private List<Runnable> trials = List.of();

    private @Nullable Refusal refusal;

    private Freezer(@Nullable ConstructorFreeze constructor, boolean belated) {
        this.constructor = constructor;
        this.belated = belated;
    }

    static void freeze(Freezable object) {
        Object root = Subjects.of(object);
        while (!States.has(root, FrozenState.SEALED)) {
            Object meant = root;
            root = Callbacks.around(meant, true, () -> freezeUnlessReplaced(meant));
        }
    }

    /**
     * Freezes the root, unless it was forwarded while this thread waited for its lock. Gives the object that is meant
     * now.
     */
    private static Object freezeUnlessReplaced(Object root) {
        Object current = Callbacks.resolve(root);
        if (current == root) {
            freeze(root, false);
        }
        return current;
    }

    /** Freezes an immutable object that a copy or a framework has filled. */
    static void freezeBelatedly(Object root) {
        freeze(root, true);
    }

    private static void freeze(Object root, boolean belated) {
        Freezer freezer = begin(root, null, belated);
        if (freezer != null && !belated && StateChanges.areHeardOnAny(freezer.freezables)) {
            StateChanges.make(freezer.freezables, () -> freezer.seal(true));
        } else if (freezer != null) {
            freezer.seal(true);
        }
    }

    /** Does all but {@link #seal}. Gives null if not even that is left to do. */
    static @Nullable Freezer begin(Object root, @Nullable ConstructorFreeze constructor, boolean belated) {
        if (States.has(root, FrozenState.SEALED)) {
            return null;
        }
        Verifier.verify(root.getClass());
        if (ClassShape.of(root.getClass()).flat) {
            FrozenState.sealAndTell(root, ClassFacts.of(root.getClass()));
            return null;
        }
        Freezer freezer = new Freezer(constructor, belated);
        freezer.enqueue(root, ObjectPath.from(root));
        freezer.planAndReplace();
        return freezer;
    }

    public static Object freezeCopy(Object copy) {
        Freezer freezer = new Freezer(null, false);
        Object frozen = freezer.visit(copy, DeclaredType.ANYTHING, true, ObjectPath.from(copy));
        freezer.planAndReplace();
        freezer.seal(true);
        return frozen;
    }

    /** Freezes a value for a field of a frozen object. Gives what the field is to show: a value or a {@link Blueprint}. */
    static Object freezeFor(Object owner, FieldInfo info, Object value) {
        Freezer freezer = new Freezer(null, false);
        freezer.listed.meet(owner.getClass());
        freezer.seen.add(owner);
        Object frozen = freezer.visitValue(value, info, ObjectPath.from(owner).field(info));
        freezer.planAndReplace();
        freezer.seal(true);
        return frozen;
    }

    private void planAndReplace() {
        for (Runnable step = work.poll(); step != null; step = work.poll()) {
            step.run();
        }
        if (refusal != null) {
            throw refusal.exception();
        }
        trials.forEach(Runnable::run);
        for (Object object : freezables) {
            EndStates.approach(object, FrozenState.FREEZING, ClassFacts.of(object.getClass()));
        }
        replacements.forEach(Runnable::run);
    }

    /** Ends the freeze, once every field has its frozen value. */
    void seal(boolean sealRoot) {
        snapshots.forEach(Snapshot::seal);
        Replaced replaced =
                frozenCopies.isEmpty() && copied.isEmpty() ? null : new ReplacedValues(frozenCopies, copied);
        for (int i = 0; replaced != null && i < freezables.size(); i++) {
            States.forget(freezables.get(i), replaced);
        }
        // The root is the first.
        for (int i = 0; i < freezables.size(); i++) {
            Object object = freezables.get(i);
            if (i > 0 || sealRoot) {
                FrozenState.seal(object, ClassFacts.of(object.getClass()));
            } else {
                // From now on, asking whether it is frozen seals it.
                FrozenState.INPUT.changed(object);
            }
        }
        Aftermath.run(null);
    }

    /** Notes a value that readers will get copies of, and plans the step that visits what it holds. */
    void copied(Object value, Runnable visitItems) {
        if (copied.isEmpty()) {
            copied = Collections.newSetFromMap(new IdentityHashMap<>(4));
            trials = new ArrayList<>();
        }
        copied.add(value);
        work.add(visitItems);
    }

    /** Plans for one value, and gives what is to stand in its place. That is the value itself unless it may be replaced. */
    Object visit(Object value, DeclaredType declared, boolean replaceable, ObjectPath path) {
        if (Views.isView(value)) {
            return visit(Views.plain(value), declared, replaceable, path);
        }
        ClassShape shape = ClassShape.of(value.getClass());
        if (shape.value) {
            return value;
        }
        if (shape.freezable) {
            Object subject = Subjects.of(value);
            // An immutable object that is still being built freezes itself when it is done.
            if (!States.has(subject, FrozenState.SEALED) && !(shape.immutable && Construction.isUnderWay(subject))) {
                enqueue(subject, path);
            }
        } else if (shape.listable && listed.covers(value.getClass())) {
            return value;
        } else if (value instanceof Optional<?> optional) {
            return visitOptional(optional, declared, replaceable, path);
        } else if (Containers.isContainer(value) && !shape.changesWithoutWrites) {
            return visitContainer(value, declared, replaceable, path);
        } else if (value instanceof Map.Entry<?, ?> entry && KnownTypes.isFixed(entry.getClass())) {
            visitLater(entry.getKey(), path.field("key"));
            visitLater(entry.getValue(), path.field("value"));
        } else {
            visitForeign(value, shape, path);
        }
        return value;
    }

    private void visitForeign(Object value, ClassShape shape, ObjectPath path) {
        // Looking into a comparator serializes it, and many objects may share one, so do that only once.
        if (shape.hidesContents && seen.contains(value)) {
            return;
        }
        Map<String, List<@Nullable Object>> contents = shape.hidesContents ? HiddenContents.of(value) : null;
        if (contents != null) {
            seen.add(value);
            contents.forEach((name, items) -> {
                for (int i = 0; i < items.size(); i++) {
                    visitLater(items.get(i), path.field(name).item(i, false));
                }
            });
        } else if (shape.changesWithoutWrites || value.getClass().isArray() || value instanceof ClassLoader) {
            refuse(path, Obstacles.of(value.getClass()));
        } else {
            enqueue(value, path);
        }
    }

    private void visitLater(@Nullable Object value, ObjectPath path) {
        if (value != null) {
            work.add(() -> visit(value, DeclaredType.ANYTHING, false, path));
        }
    }

    private Object visitOptional(Optional<?> optional, DeclaredType declared, boolean replaceable, ObjectPath path) {
        Unwrapped inner = Unwrapped.of(optional, declared);
        Object content = inner.content();
        Object frozen = content instanceof Optional ? content : visit(content, inner.declared(), replaceable, path);
        return frozen == content ? optional : Unwrapped.wrap(frozen, inner.optionals());
    }

    private Object visitContainer(Object container, DeclaredType declared, boolean replaceable, ObjectPath path) {
        boolean ours = container instanceof FrozenContainer;
        if ((ours && ((FrozenContainer) container).snapshot().isSealed()) || seen.contains(container)) {
            return container;
        }
        boolean mayReplace = replaceable && declared.admitsFrozenFormOf(container);
        FrozenContainer earlier = mayReplace ? frozenCopies.get(container) : null;
        // One LinkedList may be held as a List, as a Deque, and as an Object that is cast to its class.
        Object shared = earlier == null || declared.isServedBy(earlier)
                ? earlier
                : FrozenKinds.of(earlier.snapshot(), declared);
        if (shared != null) {
            return shared;
        }
        Snapshot snapshot = Snapshot.of(container);
        boolean fixed = ours || KnownTypes.isFixed(container.getClass());
        FrozenContainer frozen = mayReplace && !ours && (!fixed || needsReplacing(snapshot, declared))
                ? FrozenKinds.of(snapshot, declared)
                : null;
        if (frozen != null) {
            frozenCopies.put(container, frozen);
            snapshots.add(snapshot);
        } else if (ours) {
            seen.add(container);
            snapshots.add(((FrozenContainer) container).snapshot());
        } else if (fixed) {
            seen.add(container);
        } else {
            return visitUnreplaced(container, declared, replaceable, path);
        }
        work.add(() -> visitItems(snapshot, declared, frozen != null, path));
        return frozen == null ? container : frozen;
    }

    /**
     * Tells whether an unchangeable collection, as from {@code List.of}, needs a frozen copy. It does only so that the
     * collections inside it can be replaced. Where the declared type is so wide that code must cast the value, it stays
     * if those are unchangeable too.
     */
    private static boolean needsReplacing(Snapshot fixed, DeclaredType declared) {
        return fixed.holdsContainers()
                && !((declared.isOpen || declared.erasure == Iterable.class) && fixed.holdsOnlyFixedContainers());
    }

    private Object visitUnreplaced(Object container, DeclaredType declared, boolean replaceable, ObjectPath path) {
        ClassShape shape = ClassShape.of(container.getClass());
        if (KnownTypes.isJdk(container.getClass()) || !shape.fields.stream().allMatch(FieldInfo::isFinal)) {
            refuse(path, Obstacles.ofContainer(container, declared, replaceable, path.hasField()));
        } else {
            // The user's own collection class, which may be immutable as any other class may.
            enqueue(container, path);
        }
        return container;
    }

    private void visitItems(Snapshot snapshot, DeclaredType declared, boolean replaceable, ObjectPath path) {
        @Nullable Object[] items = snapshot.items;
        for (int i = 0; i < items.length; i++) {
            Object item = items[i];
            if (item != null && !ClassShape.isValue(item)) {
                items[i] = visit(item, snapshot.typeAt(i, declared), replaceable, path.item(i, snapshot.isMap));
            }
        }
    }

    private void enqueue(Object object, ObjectPath path) {
        if (seen.add(object)) {
            work.add(() -> visitFields(object, path));
        }
    }

    private void visitFields(Object object, ObjectPath path) {
        Class<?> type = object.getClass();
        ClassShape shape = ClassShape.of(type);
        listed.meet(type);
        if (shape.freezable) {
            States.requireRoom(object);
            freezables.add(object);
        }
        boolean extendsJdk = false;
        for (FieldInfo info : shape.fields) {
            // The enclosing instance of an inner class is not part of its value.
            if (info.mutable || (info.freezable && info.field.isSynthetic()) || (extendsJdk && info.isHidden())) {
                continue;
            }
            if (info.freezable || (info.isFinal() && (!info.isHidden() || info.scalar))) {
                if (!info.scalar && !info.shallow) {
                    visitField(object, info, path.field(info));
                }
            } else if (!shape.freezable) {
                refuse(path, Obstacles.of(type, info));
                return;
            } else if (info.isHidden()) {
                extendsJdk = true;
                refuse(path, Obstacles.extending(KnownTypes.jdkBaseOf(type)));
            } else {
                refuse(path.field(info), Obstacles.inherited(Names.of(info.field.getDeclaringClass())));
            }
        }
    }

    private void visitField(Object owner, FieldInfo info, ObjectPath path) {
        if (info.storedExternally && !KnownTypes.isValueType(info.field.getType())) {
            refuse(path, Obstacles.STORED);
            return;
        }
        Object value = info.read(owner);
        if (!info.freezable
                && value != null
                && value.getClass().isArray()
                && !info.field.isSynthetic()
                && !owner.getClass().isHidden()) {
            refuse(path, Obstacles.arrayIn(info.field.getDeclaringClass()));
            return;
        }
        Object frozen = value == null ? null : visitValue(value, info, path);
        if (frozen instanceof Blueprint blueprint) {
            copied.add(info.held(owner));
            Placement place = Placement.of(owner, info, constructor, belated);
            trials.add(() -> {
                Object steady = blueprint.build();
                replacements.add(() -> replaceWithCopies(owner, info, blueprint, steady, place));
            });
        } else if (value != null && frozen != null && frozen != value) {
            boolean persistent = HibernateObjects.isCollection(value.getClass())
                    && HibernateTypes.isMapped(info.field.getDeclaringClass());
            boolean stays = persistent && info.showsViews();
            if (persistent && !stays && !HibernateTypes.isDetachedInHibernate5(value)) {
                refuse(path, Obstacles.PERSISTENT);
            }
            Placement place = stays ? Placement.VIEW : Placement.of(owner, info, constructor, belated);
            replacements.add(() -> replace(owner, info, frozen, place));
        }
    }

    private Object visitValue(Object value, FieldInfo info, ObjectPath path) {
        return info.defensive
                ? DefensiveWalk.plan(this, value, info.declared, path)
                : visit(value, info.declared, info.replaceable, path);
    }

    private void replace(Object owner, FieldInfo info, Object frozen, Placement place) {
        // If another thread's freeze has returned, its caller may have changed the source before this copy was taken.
        if (States.has(owner, FrozenState.SEALED)) {
            return;
        }
        if (place == Placement.FIELD) {
            info.write(owner, frozen);
        } else if (place == Placement.CONSTRUCTOR) {
            Objects.requireNonNull(constructor).handOver(info.field, frozen);
        } else {
            FrozenViews.add(owner, info.field, info.held(owner), frozen);
        }
    }

    private void replaceWithCopies(Object owner, FieldInfo info, Blueprint blueprint, Object steady, Placement place) {
        if (place == Placement.CONSTRUCTOR) {
            FrozenViews.expectCopy(owner, info.field, blueprint, steady);
            Objects.requireNonNull(constructor).handOver(info.field, steady);
        } else {
            FrozenViews.addCopies(owner, info, blueprint, steady, place == Placement.FIELD);
        }
    }

    private void refuse(ObjectPath path, Obstacle obstacle) {
        refuse(path, obstacle.at(path));
    }

    /** The walk goes on, so that the refusal can name every obstacle. */
    private void refuse(ObjectPath path, String obstacle) {
        if (refusal == null) {
            refusal = new Refusal();
        }
        refusal.add(path, obstacle);
    }
}

package io.holdfast.freeze.internal;

import io.holdfast.MisuseException;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.internal.collection.FrozenContainer;
import io.holdfast.freeze.internal.collection.Snapshot;
import io.holdfast.internal.Callbacks;
import io.holdfast.internal.Verifier;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.state.State;
import io.holdfast.internal.state.States;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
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
    private final List<State> states = new ArrayList<>();
    private final List<Snapshot> snapshots = new ArrayList<>();
    private final List<Runnable> replacements = new ArrayList<>();

    private Freezer() {}

    public static void freeze(Freezable object) {
        Object root = States.subject(object);
        while (!States.has(root, FrozenState.SEALED)) {
            Object meant = root;
            root = Callbacks.around(meant, true, () -> freezeUnlessReplaced(meant));
        }
    }

    /** Another object may have taken this one's place while the thread waited for its lock. Gives the one that has it. */
    private static Object freezeUnlessReplaced(Object root) {
        Object current = Callbacks.resolve(root);
        if (current == root) {
            seal(root);
        }
        return current;
    }

    /**
     * Freezes an immutable object whose constructor is about to return. One that a framework may go on to fill by
     * reflection is left unsealed, so that it is frozen in depth once more when something that it holds is first read.
     */
    static void freezeConstructed(Object root) {
        freeze(root, !ClassShape.of(root.getClass()).fillable);
    }

    /** Freezes a freezable object in depth, for good. */
    static void seal(Object root) {
        freeze(root, true);
    }

    private static void freeze(Object root, boolean sealRoot) {
        if (!States.has(root, FrozenState.SEALED)) {
            Verifier.verify(root.getClass());
            if (ClassShape.of(root.getClass()).flat) {
                States.of(root).raise(FrozenState.FROZEN | FrozenState.SEALED);
                return;
            }
            Freezer freezer = new Freezer();
            freezer.enqueue(root, ObjectPath.from(root));
            freezer.finish(sealRoot);
        }
    }

    public static Object freezeCopy(Object copy) {
        Freezer freezer = new Freezer();
        Object frozen = freezer.visit(copy, DeclaredType.ANYTHING, true, ObjectPath.from(copy));
        freezer.finish(true);
        return frozen;
    }

    private void finish(boolean sealRoot) {
        for (Runnable step = work.poll(); step != null; step = work.poll()) {
            step.run();
        }
        states.forEach(state -> state.raise(FrozenState.FROZEN));
        replacements.forEach(Runnable::run);
        snapshots.forEach(Snapshot::seal);
        // The root's state is the first.
        for (int i = sealRoot ? 0 : 1; i < states.size(); i++) {
            states.get(i).raise(FrozenState.SEALED);
        }
    }

    /** Plans for one value, and gives what is to stand in its place. That is the value itself unless it may be replaced. */
    private Object visit(Object value, DeclaredType declared, boolean replaceable, ObjectPath path) {
        ClassShape shape = ClassShape.of(value.getClass());
        if (shape.value) {
            return value;
        }
        if (shape.freezable) {
            Object subject = States.subject(value);
            // An immutable object that is still being built freezes itself when it is done.
            if (!States.has(subject, FrozenState.SEALED) && !(shape.immutable && Construction.isUnderWay(subject))) {
                enqueue(subject, path);
            }
        } else if (shape.changesWithoutWrites) {
            throw refusal(path, Obstacles.of(value.getClass()));
        } else if (value instanceof Optional<?> optional) {
            return visitOptional(optional, declared, replaceable, path);
        } else if (KnownTypes.isContainer(value)) {
            return visitContainer(value, declared, replaceable, path);
        } else if (value instanceof Map.Entry<?, ?> entry && KnownTypes.isFixed(entry)) {
            visitLater(entry.getKey(), path.field("key"));
            visitLater(entry.getValue(), path.field("value"));
        } else if (value.getClass().isArray() || value instanceof ClassLoader) {
            throw refusal(path, Obstacles.of(value.getClass()));
        } else {
            enqueue(value, path);
        }
        return value;
    }

    private void visitLater(@Nullable Object value, ObjectPath path) {
        if (value != null) {
            work.add(() -> visit(value, DeclaredType.ANYTHING, false, path));
        }
    }

    private Object visitOptional(Optional<?> optional, DeclaredType declared, boolean replaceable, ObjectPath path) {
        Object content = optional;
        DeclaredType contentType = declared;
        int depth = 0;
        while (content instanceof Optional<?> present && present.isPresent()) {
            content = present.get();
            contentType = contentType.argument(0);
            depth++;
        }
        Object frozen = content instanceof Optional ? content : visit(content, contentType, replaceable, path);
        if (frozen == content) {
            return optional;
        }
        for (int i = 0; i < depth; i++) {
            frozen = Optional.of(frozen);
        }
        return frozen;
    }

    private Object visitContainer(Object container, DeclaredType declared, boolean replaceable, ObjectPath path) {
        boolean ours = container instanceof FrozenContainer;
        if ((ours && ((FrozenContainer) container).snapshot().isSealed()) || seen.contains(container)) {
            return container;
        }
        FrozenContainer earlier = replaceable ? frozenCopies.get(container) : null;
        // One LinkedList may be held as a List and as a Deque.
        Object shared = earlier == null || declared.erasure.isInstance(earlier)
                ? earlier
                : earlier.snapshot().frozenAs(declared.erasure);
        if (shared != null) {
            return shared;
        }
        Snapshot snapshot = Snapshot.of(container);
        boolean fixed = ours || KnownTypes.isFixed(container);
        FrozenContainer frozen = replaceable && !ours && (!fixed || snapshot.holdsContainers())
                ? snapshot.frozenAs(declared.erasure)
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

    private Object visitUnreplaced(Object container, DeclaredType declared, boolean replaceable, ObjectPath path) {
        ClassShape shape = ClassShape.of(container.getClass());
        if (KnownTypes.isJdk(container.getClass()) || !shape.fields.stream().allMatch(FieldInfo::isFinal)) {
            throw refusal(path, Obstacles.ofContainer(container.getClass(), declared.erasure, replaceable));
        }
        // The user's own collection class, which may be immutable as any other class may.
        enqueue(container, path);
        return container;
    }

    private void visitItems(Snapshot snapshot, DeclaredType declared, boolean replaceable, ObjectPath path) {
        @Nullable Object[] items = snapshot.items;
        for (int i = 0; i < items.length; i++) {
            Object item = items[i];
            if (item != null && !KnownTypes.isValue(item)) {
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
        ClassShape shape = ClassShape.of(object.getClass());
        if (shape.freezable) {
            states.add(States.of(object));
        }
        for (FieldInfo info : shape.fields) {
            // The enclosing instance of an inner class is not part of its value.
            if (info.mutable || (info.freezable && info.field.isSynthetic())) {
                continue;
            }
            if (!info.freezable && (!info.isFinal() || (info.isHidden() && !info.scalar))) {
                throw shape.freezable
                        ? refusal(
                                path.field(info.field.getName()),
                                Obstacles.inherited(Names.of(info.field.getDeclaringClass())))
                        : refusal(path, Obstacles.of(object.getClass(), info));
            }
            if (!info.scalar && !info.shallow) {
                visitField(object, info, path.field(info.field.getName()));
            }
        }
    }

    private void visitField(Object owner, FieldInfo info, ObjectPath path) {
        if (info.storedExternally && !KnownTypes.isValueType(info.field.getType())) {
            throw refusal(path, Obstacles.STORED);
        }
        Object value = info.read(owner);
        if (value == null) {
            return;
        }
        Object frozen = visit(value, info.declared, info.replaceable, path);
        if (frozen != value) {
            boolean persistent =
                    HibernateTypes.isCollection(value) && HibernateTypes.isMapped(info.field.getDeclaringClass());
            boolean stays = persistent && info.showsViews();
            if (persistent && !stays && !HibernateTypes.isDetachedInHibernate5(value)) {
                throw refusal(path, Obstacles.PERSISTENT);
            }
            replacements.add(() -> replace(owner, info, frozen, info.isAssignable() && !stays));
        }
    }

    private static void replace(Object owner, FieldInfo info, Object frozen, boolean assign) {
        // If another thread's freeze has returned, its caller may have changed the source before this copy was taken.
        if (States.has(owner, FrozenState.SEALED)) {
            return;
        }
        if (assign) {
            info.write(owner, frozen);
        } else {
            FrozenViews.add(owner, info.field, info.held(owner), frozen);
        }
    }

    private static MisuseException refusal(ObjectPath path, String obstacle) {
        return FreezeRules.CANNOT_FREEZE.misuse(path, obstacle);
    }
}

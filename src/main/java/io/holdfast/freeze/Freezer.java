package io.holdfast.freeze;

import io.holdfast.MisuseException;
import io.holdfast.internal.Construction;
import io.holdfast.internal.Participants;
import io.holdfast.internal.State;
import io.holdfast.internal.States;
import io.holdfast.internal.Verifier;
import io.holdfast.internal.model.Names;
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
final class Freezer {
    private final Queue<Runnable> work = new ArrayDeque<>();
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
    private final IdentityHashMap<Object, FrozenContainer> frozenCopies = new IdentityHashMap<>(4);
    private final List<State> states = new ArrayList<>();
    private final List<Snapshot> snapshots = new ArrayList<>();
    private final List<Runnable> replacements = new ArrayList<>();

    private Freezer() {}

    static void freeze(Freezable object) {
        Object root = States.subject(object);
        while (!States.has(root, Frozen.SEALED)) {
            Object meant = root;
            root = Participants.around(meant, true, () -> freezeUnlessReplaced(meant));
        }
    }

    /** Another object may have taken this one's place while the thread waited for its lock. Gives the one that has it. */
    private static Object freezeUnlessReplaced(Object root) {
        Object current = Participants.resolve(root);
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
        freeze(root, !Layout.of(root.getClass()).fillable);
    }

    /** Freezes a guarded object in depth, for good. */
    static void seal(Object root) {
        freeze(root, true);
    }

    private static void freeze(Object root, boolean sealRoot) {
        if (!States.has(root, Frozen.SEALED)) {
            Verifier.verify(root.getClass());
            if (Layout.of(root.getClass()).flat) {
                States.of(root).raise(Frozen.FROZEN | Frozen.SEALED);
                return;
            }
            Freezer freezer = new Freezer();
            freezer.enqueue(root, Trail.from(root));
            freezer.finish(sealRoot);
        }
    }

    static Object freezeCopy(Object copy) {
        Freezer freezer = new Freezer();
        Object frozen = freezer.visit(copy, Declared.ANYTHING, true, Trail.from(copy));
        freezer.finish(true);
        return frozen;
    }

    private void finish(boolean sealRoot) {
        for (Runnable step = work.poll(); step != null; step = work.poll()) {
            step.run();
        }
        states.forEach(state -> state.raise(Frozen.FROZEN));
        replacements.forEach(Runnable::run);
        snapshots.forEach(Snapshot::seal);
        // The root's state is the first.
        for (int i = sealRoot ? 0 : 1; i < states.size(); i++) {
            states.get(i).raise(Frozen.SEALED);
        }
    }

    /** Plans for one value, and gives what is to stand in its place. That is the value itself unless it may be replaced. */
    private Object visit(Object value, Declared declared, boolean replaceable, Trail trail) {
        Layout layout = Layout.of(value.getClass());
        if (layout.value) {
            return value;
        }
        if (layout.guarded) {
            Object subject = States.subject(value);
            // An immutable object that is still being built freezes itself when it is done.
            if (!States.has(subject, Frozen.SEALED) && !(layout.immutable && Construction.isUnderWay(subject))) {
                enqueue(subject, trail);
            }
        } else if (layout.shifting) {
            throw refusal(trail, Obstacles.of(value.getClass()));
        } else if (value instanceof Optional<?> optional) {
            return visitOptional(optional, declared, replaceable, trail);
        } else if (KnownTypes.isContainer(value)) {
            return visitContainer(value, declared, replaceable, trail);
        } else if (value instanceof Map.Entry<?, ?> entry && KnownTypes.isFixed(entry)) {
            visitLater(entry.getKey(), trail.field("key"));
            visitLater(entry.getValue(), trail.field("value"));
        } else if (value.getClass().isArray() || value instanceof ClassLoader) {
            throw refusal(trail, Obstacles.of(value.getClass()));
        } else {
            enqueue(value, trail);
        }
        return value;
    }

    private void visitLater(@Nullable Object value, Trail trail) {
        if (value != null) {
            work.add(() -> visit(value, Declared.ANYTHING, false, trail));
        }
    }

    private Object visitOptional(Optional<?> optional, Declared declared, boolean replaceable, Trail trail) {
        Object content = optional;
        Declared contentType = declared;
        int depth = 0;
        while (content instanceof Optional<?> present && present.isPresent()) {
            content = present.get();
            contentType = contentType.argument(0);
            depth++;
        }
        Object frozen = content instanceof Optional ? content : visit(content, contentType, replaceable, trail);
        if (frozen == content) {
            return optional;
        }
        for (int i = 0; i < depth; i++) {
            frozen = Optional.of(frozen);
        }
        return frozen;
    }

    private Object visitContainer(Object container, Declared declared, boolean replaceable, Trail trail) {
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
            return visitUnreplaced(container, declared, replaceable, trail);
        }
        work.add(() -> visitItems(snapshot, declared, frozen != null, trail));
        return frozen == null ? container : frozen;
    }

    private Object visitUnreplaced(Object container, Declared declared, boolean replaceable, Trail trail) {
        Layout layout = Layout.of(container.getClass());
        if (KnownTypes.isJdk(container.getClass()) || !layout.parts.stream().allMatch(Part::isFinal)) {
            throw refusal(trail, Obstacles.ofContainer(container.getClass(), declared.erasure, replaceable));
        }
        // The user's own collection class, which may be immutable as any other class may.
        enqueue(container, trail);
        return container;
    }

    private void visitItems(Snapshot snapshot, Declared declared, boolean replaceable, Trail trail) {
        @Nullable Object[] items = snapshot.items;
        for (int i = 0; i < items.length; i++) {
            Object item = items[i];
            if (item != null && !KnownTypes.isValue(item)) {
                items[i] = visit(item, snapshot.typeAt(i, declared), replaceable, trail.item(i, snapshot.isMap));
            }
        }
    }

    private void enqueue(Object object, Trail trail) {
        if (seen.add(object)) {
            work.add(() -> visitFields(object, trail));
        }
    }

    private void visitFields(Object object, Trail trail) {
        Layout layout = Layout.of(object.getClass());
        if (layout.guarded) {
            states.add(States.of(object));
        }
        for (Part part : layout.parts) {
            // The enclosing instance of an inner class is not part of its value.
            if (part.mutable || (part.guarded && part.field.isSynthetic())) {
                continue;
            }
            if (!part.guarded && (!part.isFinal() || (part.isHidden() && !part.scalar))) {
                throw layout.guarded
                        ? refusal(
                                trail.field(part.field.getName()),
                                Obstacles.inherited(Names.of(part.field.getDeclaringClass())))
                        : refusal(trail, Obstacles.of(object.getClass(), part));
            }
            if (!part.scalar && !part.shallow) {
                visitField(object, part, trail.field(part.field.getName()));
            }
        }
    }

    private void visitField(Object owner, Part part, Trail trail) {
        if (part.elsewhere && !KnownTypes.isValueType(part.field.getType())) {
            throw refusal(trail, Obstacles.STORED);
        }
        Object value = part.read(owner);
        if (value == null) {
            return;
        }
        Object frozen = visit(value, part.declared, part.replaceable, trail);
        if (frozen != value) {
            boolean persistent = Hibernate.isCollection(value) && Hibernate.isMapped(part.field.getDeclaringClass());
            if (persistent && !part.showsViews()) {
                throw refusal(trail, Obstacles.PERSISTENT);
            }
            replacements.add(() -> replace(owner, part, frozen, part.isAssignable() && !persistent));
        }
    }

    private static void replace(Object owner, Part part, Object frozen, boolean assign) {
        // If another thread's freeze has returned, its caller may have changed the source before this copy was taken.
        if (States.has(owner, Frozen.SEALED)) {
            return;
        }
        if (assign) {
            part.write(owner, frozen);
        } else {
            Views.add(owner, part.field, part.held(owner), frozen);
        }
    }

    private static MisuseException refusal(Trail trail, String obstacle) {
        return FreezeRules.CANNOT_FREEZE.misuse(trail, obstacle);
    }
}

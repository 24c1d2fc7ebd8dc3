package io.holdfast.freeze.internal.copy;

import io.holdfast.MisuseException;
import io.holdfast.freeze.internal.ClassShape;
import io.holdfast.freeze.internal.DeclaredType;
import io.holdfast.freeze.internal.FieldInfo;
import io.holdfast.freeze.internal.FreezeRules;
import io.holdfast.freeze.internal.Freezer;
import io.holdfast.freeze.internal.FrozenState;
import io.holdfast.freeze.internal.KnownTypes;
import io.holdfast.freeze.internal.ListedTypes;
import io.holdfast.freeze.internal.ObjectPath;
import io.holdfast.freeze.internal.collection.FrozenContainer;
import io.holdfast.internal.Callbacks;
import io.holdfast.internal.collection.Containers;
import io.holdfast.internal.collection.Views;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.state.Stateful;
import io.holdfast.internal.state.States;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One deep copy.
 *
 * <p>A walk without recursion finds the {@link CopyNode}s, children first. Objects and collections exist from then on, as
 * empty shells, so cycles through them can close. All fields are assigned before any set is filled or any record
 * constructed, because those run the user's code, which must not meet a half-copied object.
 */
public final class Copier {
    private final IdentityHashMap<Object, CopyNode> nodes = new IdentityHashMap<>();
    private final List<CopyNode> childrenFirst = new ArrayList<>();
    private final ListedTypes listed = new ListedTypes();
    private final Predicate<Object> shared;
    private boolean cyclic;

    private Copier(Predicate<Object> shared) {
        this.shared = shared;
    }

    public static <T> T frozen(T original) {
        return copy(original, true, any -> false);
    }

    public static <T> T thawed(T original) {
        if (ClassShape.of(original.getClass()).immutable) {
            throw FreezeRules.CANNOT_COPY.misuse(
                    Names.of(original.getClass()),
                    "it is @Immutable, so no copy is writable. Make it Freezable instead, or construct a new one");
        }
        return copy(original, false, any -> false);
    }

    /** A writable copy that refers to the shared objects as they are. */
    static Object thawed(Object original, Predicate<Object> shared) {
        return copy(original, false, shared);
    }

    @SuppressWarnings("unchecked") // An object's copy is of its class. A collection's has its interface.
    private static <T> T copy(T original, boolean frozen, Predicate<Object> shared) {
        Object root = original instanceof Class ? original : States.subject(Views.detached(original));
        Object copy = Callbacks.around(root, false, () -> new Copier(shared).run(root, frozen));
        return (T) (frozen ? Freezer.freezeCopy(copy) : copy);
    }

    /** For a frozen copy, collections come out frozen at once and objects are left to {@link Freezer}. */
    private Object run(Object root, boolean frozen) {
        CopyNode first = nodeFor(root, DeclaredType.ANYTHING, ObjectPath.from(root), frozen, Role.PLAIN);
        if (first == null) {
            return root;
        }
        discover(first);
        childrenFirst.forEach(node -> node.link(nodes));
        Deque<CopyNode> ready = new ArrayDeque<>();
        for (CopyNode node : childrenFirst) {
            node.takeTurn(ready);
            for (CopyNode next = ready.poll(); next != null; next = ready.poll()) {
                next.complete(ready);
            }
        }
        childrenFirst.forEach(node -> node.settle(cyclic));
        return first.copy();
    }

    private void discover(CopyNode root) {
        Deque<CopyNode> open = new ArrayDeque<>();
        open.push(root);
        root.entered = true;
        while (!open.isEmpty()) {
            CopyNode node = open.element();
            if (node.cursor == node.items.length) {
                childrenFirst.add(open.pop());
                node.left = true;
                continue;
            }
            int at = node.cursor++;
            Object item = node.items[at];
            if (item == null || KnownTypes.isValue(item) || node.shares(at) || shared.test(item)) {
                continue;
            }
            boolean exempt = node.exempts(at);
            Role role = exempt ? Role.EXEMPT : node.defends(at) ? Role.DEFENSIVE : Role.PLAIN;
            CopyNode child = nodeFor(item, node.typeAt(at), node.trailTo(at), node.frozen && !exempt, role);
            if (child != null) {
                node.items[at] = child;
                cyclic |= child.entered && !child.left;
                if (!child.entered) {
                    child.entered = true;
                    open.push(child);
                }
            }
        }
    }

    /** Gives null for a value that the copy shares with the original. */
    private @Nullable CopyNode nodeFor(
            Object value, DeclaredType declared, ObjectPath path, boolean frozen, Role role) {
        if (Views.isView(value)) {
            // Not the collection behind the view: whoever shared the copy of that could change a watched field unseen.
            return nodeFor(Views.detached(value), declared, path, frozen, role);
        }
        ClassShape shape = ClassShape.of(value.getClass());
        if (frozen && value instanceof Enum && shape.freezable && !FrozenState.refusesWrites(value)) {
            throw FreezeRules.CANNOT_COPY.misuse(
                    path,
                    "it is an enum constant, so freezing the copy would freeze it for the original too. Freeze it first,"
                            + " or mark the field @Shallow");
        }
        if (shape.value || value instanceof Enum) {
            return null;
        }
        if (shape.freezable) {
            listed.meet(value.getClass());
        } else if (shape.listable && listed.covers(value.getClass())) {
            return null;
        }
        boolean opaque = KnownTypes.isJdk(value.getClass()) || (value instanceof Proxy && !(value instanceof Stateful));
        Object source = opaque ? value : States.subject(value);
        if (shape.immutable) {
            FrozenState.sealIfDue(source);
            return null;
        }
        CopyNode node = nodes.get(source);
        if (node != null && node.fits(declared, frozen)) {
            return node;
        }
        Mold mold = source.getClass().isArray()
                ? Mold.ofArray(source)
                : role == Role.DEFENSIVE ? Mold.of(source, declared) : null;
        node = mold != null ? new CopyNodes.OfMold(mold, path) : create(source, declared, path, frozen);
        if (node != null) {
            node.frozen = frozen;
            node.defensive = role == Role.DEFENSIVE;
            nodes.put(source, node);
        } else if (role != Role.EXEMPT && !Constants.isConstant(source, listed)) {
            throw refusal(source, declared, path);
        }
        return node;
    }

    /** Gives null for what cannot be copied, and for what need not be. */
    private @Nullable CopyNode create(Object source, DeclaredType declared, ObjectPath path, boolean frozen) {
        Class<?> type = source.getClass();
        ClassShape shape = ClassShape.of(type);
        if (source instanceof Optional || (source instanceof Map.Entry && KnownTypes.isFixed(type))) {
            return new CopyNodes.OfHolder(source, declared, path);
        }
        if (Containers.isContainer(source) && !shape.freezable) {
            CopyNode node = CopyNodes.OfContainer.create(source, declared, frozen, path);
            if (node != null || KnownTypes.isFixed(type)) {
                return node;
            }
        }
        if (KnownTypes.isJdk(type)) {
            Object copy = Instantiator.copyOfJdkValue(source);
            return copy == null ? null : new CopyNodes.Finished(copy, path);
        }
        if (type.isHidden()
                || (!shape.freezable && !shape.listable)
                || shape.fields.stream().anyMatch(FieldInfo::isHidden)
                || Constants.isConstant(source, listed)) {
            return null;
        }
        return type.isRecord() ? new CopyNodes.OfRecord(source, path) : new CopyNodes.OfObject(source, path);
    }

    private static MisuseException refusal(Object source, DeclaredType declared, ObjectPath path) {
        Class<?> kind = source instanceof FrozenContainer frozen ? frozen.snapshot().sourceType : source.getClass();
        String type = kind.isHidden() ? "a lambda" : Names.of(kind);
        String obstacle = Containers.isContainer(source)
                ? "no JDK collection can stand in for its class, " + type + ", as a " + Names.of(declared.erasure)
                        + (KnownTypes.isJdk(kind) ? ". Use another collection" : ". Use a JDK collection")
                : "its class, " + type + ", has state that is out of reach. Use another type";
        return FreezeRules.CANNOT_COPY.misuse(path, obstacle + ", or mark the field @Shallow to share its value");
    }

    /** What the field that leads to a value says about it. */
    private enum Role {
        PLAIN,
        EXEMPT,
        DEFENSIVE
    }
}

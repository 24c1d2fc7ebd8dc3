package io.holdfast.freeze.internal.copy;

import io.holdfast.MisuseException;
import io.holdfast.freeze.internal.ClassShape;
import io.holdfast.freeze.internal.FreezeRules;
import io.holdfast.freeze.internal.Freezer;
import io.holdfast.freeze.internal.FrozenState;
import io.holdfast.freeze.internal.Instantiator;
import io.holdfast.freeze.internal.ListedTypes;
import io.holdfast.freeze.internal.Mold;
import io.holdfast.freeze.internal.ObjectPath;
import io.holdfast.freeze.internal.collection.DeclaredType;
import io.holdfast.freeze.internal.collection.FrozenContainer;
import io.holdfast.freeze.internal.collection.KnownTypes;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.collection.Containers;
import io.holdfast.internal.collection.Views;
import io.holdfast.internal.hidden.Stateful;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.state.Subjects;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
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
    private final NodeTable nodes = new NodeTable();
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
        Object root = original instanceof Class ? original : Subjects.of(Views.detached(original));
        Object copy = Callbacks.around(root, false, () -> new Copier(shared).run(root, frozen));
        return (T) (frozen ? Freezer.freezeCopy(copy) : copy);
    }

    /** For a frozen copy, collections come out frozen at once and objects are left to {@link Freezer}. */
    private Object run(Object root, boolean frozen) {
        CopyNode first = nodeFor(root, null, 0, frozen, Role.PLAIN);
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

    /** The parents are the walk's stack: on leaving a node, it goes on with the parent's next item. */
    private void discover(CopyNode root) {
        root.entered = true;
        CopyNode node = root;
        int at = 0;
        while (node != null) {
            if (at == node.items.length) {
                childrenFirst.add(node);
                node.left = true;
                at = node.position + 1;
                node = node.parent;
                continue;
            }
            CopyNode child = childOf(node, at);
            if (child == null || child.entered) {
                cyclic |= child != null && !child.left;
                at++;
            } else {
                child.entered = true;
                node = child;
                at = 0;
            }
        }
    }

    /** Replaces an item by its node, if it needs one. */
    private @Nullable CopyNode childOf(CopyNode parent, int at) {
        Object item = parent.items[at];
        if (item == null || ClassShape.isValue(item) || parent.shares(at) || shared.test(item)) {
            return null;
        }
        boolean exempt = parent.exempts(at);
        Role role = exempt ? Role.EXEMPT : parent.defends(at) ? Role.DEFENSIVE : Role.PLAIN;
        CopyNode child = nodeFor(item, parent, at, parent.frozen && !exempt, role);
        if (child != null) {
            parent.items[at] = child;
        }
        return child;
    }

    /** Gives null for a value that the copy shares with the original. The root has no parent. */
    private @Nullable CopyNode nodeFor(Object value, @Nullable CopyNode parent, int at, boolean frozen, Role role) {
        if (Views.isView(value)) {
            // Not the collection behind the view: whoever shared the copy of that could change a watched field unseen.
            return nodeFor(Views.detached(value), parent, at, frozen, role);
        }
        CopyPlan plan = CopyPlan.of(value.getClass());
        ClassShape shape = plan.shape;
        if (frozen && value instanceof Enum && shape.freezable && !FrozenState.refusesWrites(value)) {
            ObjectPath path = pathTo(value, parent, at);
            throw FreezeRules.CANNOT_COPY.misuse(
                    path,
                    "it is an enum constant, so freezing the copy would freeze it for the original too. Freeze it first"
                            + (path.hasField() ? ", or mark the field @Shallow" : ""));
        }
        if (shape.value || value instanceof Enum) {
            return null;
        }
        if (shape.freezable) {
            listed.meet(value.getClass());
        } else if (shape.listable && listed.covers(value.getClass())) {
            return null;
        }
        boolean opaque = plan.jdk || (value instanceof Proxy && !(value instanceof Stateful));
        Object source = opaque ? value : Subjects.of(value);
        if (shape.immutable) {
            FrozenState.sealIfDue(source);
            return null;
        }
        DeclaredType declared = parent == null ? DeclaredType.ANYTHING : parent.typeAt(at);
        CopyNode node = nodes.get(source);
        if (node != null && node.fits(declared, frozen)) {
            return node;
        }
        Mold mold = source.getClass().isArray()
                ? Mold.ofArray(source)
                : role == Role.DEFENSIVE ? Mold.of(source, declared) : null;
        node = mold != null ? new CopyNodes.OfMold(source, mold) : create(source, declared, frozen);
        if (node != null) {
            node.parent = parent;
            node.position = at;
            node.frozen = frozen;
            node.defensive = role == Role.DEFENSIVE;
            nodes.put(node);
        } else if (role != Role.EXEMPT && !Constants.isConstant(source, listed)) {
            throw refusal(source, declared, pathTo(value, parent, at));
        }
        return node;
    }

    /** Gives null for what cannot be copied, and for what need not be. */
    private @Nullable CopyNode create(Object source, DeclaredType declared, boolean frozen) {
        CopyPlan plan = CopyPlan.of(source.getClass());
        if (plan.holder) {
            return new CopyNodes.OfHolder(source, declared);
        }
        if (plan.container) {
            CopyNode node = CopyNodes.OfContainer.create(source, declared, frozen);
            if (node != null || KnownTypes.isFixed(source.getClass())) {
                return node;
            }
        }
        if (plan.jdk) {
            Object copy = Instantiator.copyOfJdkValue(source);
            return copy == null ? null : new CopyNodes.Finished(source, copy);
        }
        if (!plan.copiedByFields || Constants.isConstant(source, listed)) {
            return null;
        }
        return plan.record ? new CopyNodes.OfRecord(source, plan) : new CopyNodes.OfObject(source, plan);
    }

    private static ObjectPath pathTo(Object value, @Nullable CopyNode parent, int at) {
        return parent == null ? ObjectPath.from(value) : parent.pathTo(at);
    }

    private static MisuseException refusal(Object source, DeclaredType declared, ObjectPath path) {
        Class<?> kind = source instanceof FrozenContainer frozen ? frozen.snapshot().sourceType : source.getClass();
        String type = kind.isHidden() ? "a lambda" : Names.of(kind);
        String obstacle = Containers.isContainer(source)
                ? "no JDK collection can stand in for its class, " + type + ", as a " + Names.of(declared.erasure)
                        + (KnownTypes.isJdk(kind) ? ". Use another collection" : ". Use a JDK collection")
                : "its class, " + type + ", has state that is out of reach. Use another type";
        return FreezeRules.CANNOT_COPY.misuse(
                path, obstacle + (path.hasField() ? ", or mark the field @Shallow to share its value" : ""));
    }

    /** What the field that leads to a value says about it. */
    private enum Role {
        PLAIN,
        EXEMPT,
        DEFENSIVE
    }
}

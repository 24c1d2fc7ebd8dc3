package io.holdfast.freeze.internal.copy;

import io.holdfast.freeze.internal.ObjectPath;
import io.holdfast.freeze.internal.collection.DeclaredType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One object of a copy in the making.
 *
 * <p>Its items start as the original's values. The walk replaces those to be copied by their nodes, and they in turn
 * give way to their copies. A record or an {@code Optional} has no copy until it is complete, so its holders wait.
 */
abstract class CopyNode {
    static final @Nullable Object[] NO_ITEMS = {};

    final Object source;
    final @Nullable Object[] items;

    /** The node that the walk came from, and returns to. The root has none. */
    @Nullable
    CopyNode parent;

    /** Which of the parent's items this is. */
    int position;

    // The walk's marks.
    boolean entered;
    boolean left;

    /** The node is to be frozen: it is part of a frozen copy, and no mutable field led to it. */
    boolean frozen;

    /** The node is the value of a {@code @Defensive} field, or lies inside it with no other object's field between. */
    boolean defensive;

    @Nullable
    Object copy;

    private boolean complete;

    // Its own turn counts as one thing to wait for.
    private int awaited = 1;
    private List<CopyNode> waiters = List.of();

    CopyNode(Object source, @Nullable Object[] items, @Nullable Object shell) {
        this.source = source;
        this.items = items;
        this.copy = shell;
    }

    /** Extends the path to this node by the step to an item. */
    abstract ObjectPath stepTo(int item, ObjectPath own);

    /** Puts the items into the copy, or makes the copy from them. None is a node any more. */
    abstract void build();

    DeclaredType typeAt(int item) {
        return DeclaredType.ANYTHING;
    }

    /** Tells whether the copy takes this item as it is. */
    boolean shares(int item) {
        return false;
    }

    /** Tells whether this item is exempt: it stays writable, and is shared if it cannot be copied. */
    boolean exempts(int item) {
        return false;
    }

    /** Tells whether this item is copied as the value of a {@code @Defensive} field is. */
    boolean defends(int item) {
        return defensive;
    }

    /** Tells whether the copy can be held by something of this type, which is to be frozen or not. */
    boolean fits(DeclaredType declared, boolean asFrozen) {
        return true;
    }

    /** Stores what can be stored without running the user's code. */
    void prefill(NodeTable nodes) {}

    /** The last word, when every node is complete. */
    void settle(boolean cyclic) {}

    final Object copy() {
        return Objects.requireNonNull(copy);
    }

    /** The path from the root to an item. Only a refusal needs one, so it is pieced together from the parents. */
    final ObjectPath pathTo(int item) {
        Deque<CopyNode> descent = new ArrayDeque<>();
        CopyNode node = this;
        for (; node.parent != null; node = node.parent) {
            descent.push(node);
        }
        ObjectPath path = ObjectPath.from(node.source);
        for (CopyNode child : descent) {
            path = node.stepTo(child.position, path);
            node = child;
        }
        return stepTo(item, path);
    }

    final boolean isComplete() {
        return complete;
    }

    final void link(NodeTable nodes) {
        for (Object item : items) {
            if (item instanceof CopyNode child && child.copy == null) {
                if (child.waiters.isEmpty()) {
                    child.waiters = new ArrayList<>(2);
                }
                child.waiters.add(this);
                awaited++;
            }
        }
        prefill(nodes);
    }

    /** What stands for an item so far: null while its copy does not exist. */
    final @Nullable Object resolved(int item) {
        return items[item] instanceof CopyNode child ? child.copy : items[item];
    }

    final void takeTurn(Deque<CopyNode> ready) {
        if (--awaited == 0) {
            ready.add(this);
        }
    }

    void complete(Deque<CopyNode> ready) {
        for (int i = 0; i < items.length; i++) {
            items[i] = resolved(i);
        }
        build();
        complete = true;
        for (int i = 0; i < waiters.size(); i++) {
            waiters.get(i).takeTurn(ready);
        }
    }
}

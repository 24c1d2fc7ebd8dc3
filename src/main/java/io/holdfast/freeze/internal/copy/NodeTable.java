package io.holdfast.freeze.internal.copy;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of one copy, by the identity of their sources.
 *
 * <p>An {@code IdentityHashMap} would take most of the time of a large copy: it visits every key again when it grows,
 * and its references, stored all over a huge array, keep the garbage collector busy. Here the nodes lie in a list, and
 * the hash table holds only numbers.
 */
final class NodeTable {
    private static final long FREE = 0;

    private final List<CopyNode> nodes = new ArrayList<>();

    /** Each has a hash in its upper half, and in its lower half a node's place in the list, counted from 1. */
    private long[] slots = new long[16];

    @Nullable
    CopyNode get(@Nullable Object source) {
        long slot = slots[find(source)];
        return slot == FREE ? null : nodeIn(slot);
    }

    /** The node takes the place of any earlier one with the same source. */
    void put(CopyNode node) {
        int at = find(node.source);
        nodes.add(node);
        slots[at] = ((long) System.identityHashCode(node.source) << Integer.SIZE) | nodes.size();
        if (nodes.size() > slots.length / 2) {
            grow();
        }
    }

    /** The index of the source's slot, or of the free one that it would take. */
    private int find(@Nullable Object source) {
        int hash = System.identityHashCode(source);
        int at = home(hash);
        while (slots[at] != FREE && (hashIn(slots[at]) != hash || nodeIn(slots[at]).source != source)) {
            at = after(at);
        }
        return at;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long slot : old) {
            if (slot != FREE) {
                int at = home(hashIn(slot));
                while (slots[at] != FREE) {
                    at = after(at);
                }
                slots[at] = slot;
            }
        }
    }

    /** The multiplication scatters hashes that a JVM derives from addresses, and that so lie close together. */
    private int home(int hash) {
        return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }

    private int after(int at) {
        return (at + 1) & (slots.length - 1);
    }

    private CopyNode nodeIn(long slot) {
        return nodes.get((int) slot - 1);
    }

    private static int hashIn(long slot) {
        return (int) (slot >>> Integer.SIZE);
    }
}

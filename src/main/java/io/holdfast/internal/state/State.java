package io.holdfast.internal.state;

import io.holdfast.internal.known.Replaced;
import io.holdfast.internal.reflect.OwnFields;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The hidden state of one object, or of one class's static members: a word of flags and a table of cells.
 *
 * <p>The table is open-addressed and never changed in place. Adding a cell swaps in a copy, so reading takes no lock
 * and costs the same for the first and the fiftieth cell. Cells are never removed.
 */
public final class State {
    private static final VarHandle FLAGS = OwnFields.handle(MethodHandles.lookup(), "flags", int.class);
    private static final VarHandle CELLS = OwnFields.handle(MethodHandles.lookup(), "cells", Cell[].class);
    private static final AtomicInteger FLAGS_IN_USE = new AtomicInteger();
    private static final AtomicInteger END_STATES_IN_USE = new AtomicInteger();
    private static final @Nullable Cell[] NO_CELLS = new Cell[1];
    private static final int MOST_END_STATES = 8;

    /** The flags that {@link #newEndState} hands out. */
    static final int END_STATES = (1 << MOST_END_STATES) - 1;

    static final int RETIRED = newFlag();

    /** Stands for the state of each object whose hidden field holds the object itself: see {@link EndStates}. */
    static final State FINISHED = shared(END_STATES);

    /** The object that this state belongs to. A clone's field starts with the original's state, which this reveals. */
    final Object owner;

    private volatile int flags;
    private volatile @Nullable Cell[] cells;

    @SuppressWarnings(
            "NullAway.Init") // Plain writes, which need no fence: the state is published by a compare-and-set.
    State(Object owner, int flags, @Nullable Cell first) {
        this.owner = owner;
        FLAGS.set(this, flags);
        CELLS.set(this, first == null ? NO_CELLS : new Cell[] {first});
    }

    /** Reserves a flag. A feature keeps it in a static final field. */
    public static int newFlag() {
        int index = Objects.checkIndex(FLAGS_IN_USE.getAndIncrement(), Integer.SIZE - MOST_END_STATES);
        return 1 << (MOST_END_STATES + index);
    }

    /**
     * Reserves the flag of an <em>end state</em>: something that an object reaches once and for good, such as being
     * frozen.
     *
     * <p>An object that has reached its class's only end state shows the flags of all end states. An initialized object
     * may thus seem frozen too, so ask only about the end states that its class can have.
     */
    public static int newEndState() {
        return 1 << Objects.checkIndex(END_STATES_IN_USE.getAndIncrement(), MOST_END_STATES);
    }

    /** A state that belongs to no object, for a {@link Transition} to show. Nobody may change it. */
    public static State shared(int flags) {
        return new State(State.class, flags, null);
    }

    int flags() {
        return flags;
    }

    /** Tells whether any of these flags is raised. */
    public boolean has(int flag) {
        return (flags & flag) != 0;
    }

    /** Raises flags for good. */
    public void raise(int flag) {
        FLAGS.getAndBitwiseOr(this, flag);
    }

    /** Finds the cell with this key, without allocating or locking. */
    public @Nullable Cell find(Object key, int hash) {
        @Nullable Cell[] table = cells;
        Cell cell = table[hash & (table.length - 1)];
        return cell == null || cell.key == key ? cell : probe(table, key, hash);
    }

    /** Adds a cell unless one with its key is there, and returns the one that is there now. */
    @SuppressWarnings("unchecked") // A key belongs to one feature, so its cells are of one class.
    public <C extends Cell> C add(C cell) {
        while (true) {
            @Nullable Cell[] table = cells;
            Cell present = probe(table, cell.key, cell.hash);
            if (present != null) {
                return (C) present;
            }
            if (CELLS.compareAndSet(this, table, with(table, cell))) {
                return cell;
            }
        }
    }

    /** The cells of one kind, in no particular order. */
    public <C extends Cell> List<C> cells(Class<C> kind) {
        return Arrays.stream(cells).filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Tells every cell that values of the owner's fields have been replaced. */
    public void forget(Replaced replaced) {
        for (Cell cell : cells) {
            if (cell != null) {
                cell.forget(replaced);
            }
        }
    }

    /**
     * Tells every cell that uses of the owner now act on another object, as after {@code forwardTo}, or are refused if
     * that is null.
     */
    public void retire(@Nullable Object successor) {
        raise(RETIRED);
        for (Cell cell : cells) {
            if (cell != null) {
                cell.retire(successor);
            }
        }
    }

    /** Tells every cell of a copy that has taken this state over. Gives the copy's own state, or null if it needs none. */
    @Nullable
    State copiedTo(Object copy) {
        State ofCopy = new State(copy, 0, null);
        for (Cell cell : cells) {
            if (cell != null) {
                cell.copiedTo(owner, copy, ofCopy);
            }
        }
        return ofCopy.cells == NO_CELLS ? null : ofCopy;
    }

    /** Tells whether {@link #retire} has begun. A cell that is added from then on may not be told. */
    public boolean isRetired() {
        return has(RETIRED);
    }

    private static @Nullable Cell probe(@Nullable Cell[] table, Object key, int hash) {
        for (int i = 0; i < table.length; i++) {
            Cell cell = table[(hash + i) & (table.length - 1)];
            if (cell == null || cell.key == key) {
                return cell;
            }
        }
        return null;
    }

    private static @Nullable Cell[] with(@Nullable Cell[] table, Cell added) {
        int count = 1;
        for (Cell cell : table) {
            count += cell == null ? 0 : 1;
        }
        @Nullable
        Cell[] copy = new Cell[2 * count > table.length ? Integer.highestOneBit(4 * count - 1) : table.length];
        for (Cell cell : table) {
            if (cell != null) {
                insert(copy, cell);
            }
        }
        insert(copy, added);
        return copy;
    }

    private static void insert(@Nullable Cell[] table, Cell cell) {
        int index = cell.hash;
        while (table[index & (table.length - 1)] != null) {
            index++;
        }
        table[index & (table.length - 1)] = cell;
    }
}

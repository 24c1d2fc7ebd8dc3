package io.holdfast.freeze.internal;

import io.holdfast.freeze.FrozenException;
import io.holdfast.freeze.LazyInit;
import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.State;
import io.holdfast.internal.state.States;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.reflect.MethodSignature;
import org.jspecify.annotations.Nullable;

/**
 * What has happened to the {@link LazyInit} fields of one frozen object.
 *
 * <p>A getter that lost a race writes to a field that is already filled, just as a later change does. The two differ in
 * what came before: the loser found the field empty. So this cell notes which getters have found which fields empty, and
 * who has filled them.
 *
 * <p>A {@link Fill} stays open until its getter ends. If the getter goes on to change the value, and is refused, the field
 * is emptied again. It would otherwise keep a half-built value for good.
 */
final class Fills extends Cell {
    private static final Object KEY = new Object();
    private static final int HASH = 1;

    /** Raised with the first fill, so that the getters of other objects need not look for this cell. */
    private static final int FILLED = State.newFlag();

    // Each bit stands for a getter and a field, by a hash. If two pairs share a bit, the worst outcome is that a
    // forbidden change passes for a lost race, and is dropped in place of being refused.
    private volatile int foundEmpty;
    private volatile int foundEmptyAgain;

    private List<Filler> fillers = List.of();
    private volatile List<Fill> open = List.of();

    private Fills() {
        super(KEY, HASH);
    }

    static Fills of(Object target) {
        return States.find(target, KEY, HASH) instanceof Fills fills ? fills : States.add(target, new Fills());
    }

    /** A quick test that {@link #read} may have something to note. */
    static boolean mayBeFrozen(Object target) {
        return States.has(target, FrozenState.FROZEN) || Construction.isWatched(target);
    }

    /** Comes after a getter has read a field of an object that may be frozen. */
    static void read(
            JoinPoint.@Nullable StaticPart read, JoinPoint.StaticPart method, Object target, @Nullable Object value) {
        boolean empty = value == null || (isBox(value) && LazyField.isZero(value));
        if (empty && read != null && FrozenState.refusesWrites(target)) {
            int bit = bit(JoinPoints.simpleName(read), JoinPoints.simpleName(method));
            Fills fills = of(target);
            if ((fills.foundEmptyAgain & bit) == 0) {
                fills.noteEmpty(bit);
            }
        }
    }

    static boolean areOpen(Object target) {
        return States.has(target, FILLED) && !of(target).open.isEmpty();
    }

    /** Comes when a getter returns, and gives what its caller is to get. */
    static @Nullable Object returned(JoinPoint.StaticPart method, Object target, @Nullable Object result) {
        Object shown = result;
        if (areOpen(target)) {
            for (Fill fill : of(target).close(method)) {
                shown = fill.shownInPlaceOf(shown);
            }
        }
        return shown == result
                        || ((MethodSignature) JoinPoints.ready(method).getSignature())
                                .getReturnType()
                                .isInstance(shown)
                ? shown
                : result;
    }

    /** Comes when a getter throws. */
    static void failed(JoinPoint.StaticPart method, Object target, Throwable failure) {
        Fills fills = of(target);
        synchronized (fills) {
            for (Fill fill : fills.close(method)) {
                if ((failure instanceof FrozenException || failure instanceof UnsupportedOperationException)
                        && fill.undo()) {
                    failure.addSuppressed(new FrozenException(Names.of(fill.lazy.field) + " is @LazyInit, so its value"
                            + " was frozen as it was stored, and the field is now empty again. Build the whole value"
                            + " before you assign it, or call " + JoinPoints.name(method)
                            + " once before the freeze."));
                }
            }
        }
    }

    /** Tells whether a write to a field that is not empty comes from a getter that has lost a race for it. */
    boolean isRace(LazyField lazy, String method, @Nullable Object held, Object value) {
        Filler filler = fillerOf(lazy);
        if (filler == null || filler.thread == Thread.currentThread().getId()) {
            return false;
        }
        int found = filler.method.equals(method) ? foundEmptyAgain : foundEmpty;
        // A getter may have tested a flag or asked another method, and never read the field. So an equal value counts
        // too.
        return (found & bit(lazy.field.getName(), method)) != 0 || Objects.deepEquals(held, value);
    }

    /** The caller holds this cell's monitor. */
    void open(Fill fill, boolean won, Object target) {
        States.of(target).raise(FILLED);
        open = Stream.concat(open.stream(), Stream.of(fill)).toList();
        if (won) {
            fillers = Stream.concat(
                            fillers.stream().filter(earlier -> earlier.lazy != fill.lazy),
                            Stream.of(new Filler(fill.lazy, fill.method, fill.thread)))
                    .toList();
        }
    }

    private synchronized List<Fill> close(JoinPoint.StaticPart method) {
        long thread = Thread.currentThread().getId();
        String name = JoinPoints.simpleName(method);
        List<Fill> own = open.stream()
                .filter(fill -> fill.thread == thread && fill.method.equals(name))
                .toList();
        open = open.size() == own.size()
                ? List.of()
                : open.stream().filter(fill -> !own.contains(fill)).toList();
        return own;
    }

    private synchronized @Nullable Filler fillerOf(LazyField lazy) {
        return fillers.stream()
                .filter(filler -> filler.lazy == lazy)
                .findFirst()
                .orElse(null);
    }

    private synchronized void noteEmpty(int bit) {
        foundEmptyAgain = foundEmptyAgain | (foundEmpty & bit);
        foundEmpty = foundEmpty | bit;
    }

    private static boolean isBox(Object value) {
        return value instanceof Integer
                || value instanceof Boolean
                || value instanceof Long
                || value instanceof Double
                || value instanceof Float
                || value instanceof Short
                || value instanceof Byte
                || value instanceof Character;
    }

    private static int bit(String field, String method) {
        int hash = 31 * field.hashCode() + method.hashCode();
        return 1 << (hash ^ (hash >>> 5) ^ (hash >>> 10));
    }

    private record Filler(LazyField lazy, String method, long thread) {}
}

package io.holdfast.cache.internal;

import io.holdfast.internal.joinpoint.JoinPointCache;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.known.KeptResult;
import io.holdfast.internal.known.KnownPoint;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.MethodCells;
import io.holdfast.internal.state.State;
import io.holdfast.internal.state.States;
import java.lang.invoke.VarHandle;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Memo}s in an owner's hidden state. The owner of a static method's is its declaring class. */
public final class Memos {
    private Memos() {}

    /**
     * The fast path of a call: gives the masked result, or null if there is none. The join point is null until its
     * class starts to initialize.
     */
    public static @Nullable Object kept(Object owner, JoinPoint.@Nullable StaticPart point) {
        Cell cell = point == null ? null : States.find(owner, point, MethodCells.hash(point));
        if (cell == null) {
            return point instanceof KnownPoint known && known.result() != null
                    ? PendingResult.kept(owner, known)
                    : null;
        }
        Object lasting = cell.value();
        return lasting != null ? lasting : ((Memo) cell).kept();
    }

    /** The memo of a static method. */
    public static Memo ofStatic(JoinPoint.StaticPart point) {
        return OfStatic.CACHE.get(point);
    }

    /** The owner's memo for this method, created if need be. */
    public static Memo of(Object owner, JoinPoint.StaticPart point) {
        long ttl = KnownPoint.has(point, CacheFacts.LASTING)
                ? CachedMethod.FOREVER
                : CachedMethod.at(point).ttl();
        if (point instanceof KnownPoint known && known.result() != null) {
            return PendingResult.memoOf(owner, known);
        }
        return States.find(owner, point, MethodCells.hash(point)) instanceof Memo memo
                ? memo
                : States.add(owner, new Memo(point, ttl, null));
    }

    /**
     * Drops the results of these methods in one step. If {@code total()} uses {@code subtotal()}, dropping them in turn
     * would let another thread compute a new total from the old subtotal. So each memo is suspended, and keeps nothing
     * until all are dropped. That includes the memos that appear meanwhile.
     */
    static void drop(Object subject, List<MethodModel> methods) {
        Set<MethodModel> meant = new HashSet<>(methods);
        Set<Class<?>> classes = new HashSet<>();
        methods.stream()
                .filter(MethodModel::isStatic)
                .forEach(method -> classes.add(ReflectedType.reflect(method.owner())));
        boolean ofObject = methods.stream().anyMatch(method -> !method.isStatic());
        // Where there is no memo yet there is no monitor to order the caller's writes before the first computation.
        VarHandle.fullFence();
        Set<Memo> suspended = new HashSet<>();
        try {
            for (KnownPoint method : ofObject ? KeptResult.methodsOf(subject.getClass()) : List.<KnownPoint>of()) {
                if (meant.contains(CachedMethod.at(method).model())) {
                    suspended.add(PendingResult.suspend(subject, method));
                }
            }
            int before;
            do {
                before = suspended.size();
                if (ofObject) {
                    suspend(subject, meant, suspended);
                }
                classes.forEach(type -> suspend(type, meant, suspended));
            } while (suspended.size() > before);
        } finally {
            suspended.forEach(Memo::resume);
        }
    }

    private static void suspend(Object owner, Set<MethodModel> meant, Set<Memo> suspended) {
        State state = States.peek(owner);
        if (state != null) {
            for (Memo memo : state.cells(Memo.class)) {
                if (meant.contains(memo.method()) && suspended.add(memo)) {
                    memo.suspend();
                }
            }
        }
    }

    /** The memos of static methods. */
    private static final class OfStatic implements Function<JoinPoint.StaticPart, Memo> {
        static final JoinPointCache<Memo> CACHE = new JoinPointCache<>(new OfStatic());

        @Override
        public Memo apply(JoinPoint.StaticPart point) {
            return of(JoinPoints.within(point), point);
        }
    }
}

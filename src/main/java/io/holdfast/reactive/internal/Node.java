package io.holdfast.reactive.internal;

import io.holdfast.internal.construction.Construction;
import io.holdfast.internal.reflect.OwnFields;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.MethodCells;
import io.holdfast.internal.state.States;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * The cell that keeps the result of one computed method for one object. Its key is the method's join point, which the
 * advice has at hand.
 */
final class Node extends Cell {
    private static final VarHandle RESULT = OwnFields.handle(MethodHandles.lookup(), "result", Result.class);

    final Object owner;
    final ComputedMethod method;
    final WeakReference<Node> weakly = new WeakReference<>(this);

    /** The id of the thread that began to run this last, or 0. It spares most runs the search for a cycle. */
    long runner;

    private boolean constructed;
    private volatile @Nullable Result result;

    private Node(Object owner, JoinPoint.StaticPart point, ComputedMethod method) {
        super(point, MethodCells.hash(point));
        this.owner = owner;
        this.method = method;
    }

    /**
     * The fast path of a call: gives the {@linkplain MethodCells#mask masked} result if it is fresh, and otherwise
     * null. The join point is null until its class starts to initialize.
     */
    static @Nullable Object kept(Object owner, JoinPoint.@Nullable StaticPart point) {
        Node node = find(owner, point);
        Result fresh = node == null ? null : node.fresh();
        if (fresh == null) {
            return null;
        }
        return Runs.mayBeUnderWay() ? Runs.use(fresh) : fresh.masked;
    }

    static Node of(Object owner, JoinPoint.StaticPart point) {
        Node node = find(owner, point);
        if (node != null) {
            return node;
        }
        ComputedMethod method = ComputedMethod.at(point);
        return States.add(owner, new Node(owner, point, method));
    }

    /** The last result that was kept, which may be stale or a failure. */
    @Nullable
    Result last() {
        return result;
    }

    @Nullable
    Result fresh() {
        Result last = result;
        return last == null || last.validity.isStale() || last.isFailure() ? null : last;
    }

    void keep(@Nullable Result next) {
        RESULT.setRelease(this, next);
    }

    /**
     * Tells whether results may be kept. During construction they may not, because even a final field can still change.
     */
    boolean canKeep() {
        if (!constructed) {
            constructed = !Construction.isUnderWay(owner);
        }
        return constructed;
    }

    @Override
    protected void retire(@Nullable Object successor) {
        Result last = result;
        result = null;
        if (last != null) {
            last.validity.markStale();
            last.validity.invalidate();
        }
    }

    private static @Nullable Node find(Object owner, JoinPoint.@Nullable StaticPart point) {
        return point == null ? null : (Node) States.find(owner, point, MethodCells.hash(point));
    }
}

package io.holdfast.init.internal;

import io.holdfast.internal.hidden.Stateful;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.TypeModel;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.State;
import io.holdfast.internal.state.States;
import io.holdfast.internal.state.Subjects;
import java.util.ArrayList;
import java.util.List;

/**
 * The initializer calls under way on one object or class. That one has succeeded is a flag of the {@link State}, so a
 * {@code @RequiresInit} call finds it without coming here. The monitor is never held while the user's code runs.
 */
public final class InitProgress extends Cell {
    static final int DONE = State.newEndState();

    /**
     * Raised with DONE if every initializer of the class has the annotation itself. The advice on the methods without
     * an annotation can then skip the look-up of whether they override an initializer.
     */
    static final int SETTLED = State.newEndState();

    private final State state;
    private int flagsWhenDone;

    /**
     * The threads that are in an initializer, once for each nested call. The list is searched by identity, because a
     * subclass of {@code Thread} may override {@code equals}.
     */
    private final List<Thread> threads = new ArrayList<>(1);

    private InitProgress(State state) {
        super(InitProgress.class, 0);
        this.state = state;
    }

    /** Tests a flag quickly. It gives false for an object without a hidden field, such as an enum constant. */
    static boolean has(Object target, int flag) {
        return target instanceof Stateful && States.has(target, flag);
    }

    /** Tells whether this thread is in an initializer of the object. */
    static boolean isUnderWayHere(Object target) {
        // The transition is asked first, because it may turn into a state meanwhile, and never the other way round.
        return InitTransition.here(target) != null
                || (States.find(target, InitProgress.class, 0) instanceof InitProgress known && known.isUnderWayHere());
    }

    static InitProgress of(State state) {
        return state.find(InitProgress.class, 0) instanceof InitProgress known
                ? known
                : state.add(new InitProgress(state));
    }

    boolean isDone() {
        return state.has(DONE);
    }

    synchronized boolean isUnderWay() {
        return !threads.isEmpty();
    }

    synchronized boolean isUnderWayHere() {
        for (Thread thread : threads) {
            if (thread == Thread.currentThread()) {
                return true;
            }
        }
        return false;
    }

    /** Takes over a call that began as an {@link InitTransition}. */
    synchronized void adopt(Thread thread, boolean settles) {
        flagsWhenDone = settles ? DONE | SETTLED : DONE;
        threads.add(thread);
    }

    /** Starts a call, which the caller must {@link #end}, unless it would be a forbidden second one. */
    synchronized boolean tryBegin(boolean repeatable, boolean settles) {
        flagsWhenDone = settles ? DONE | SETTLED : DONE;
        return (repeatable || isUnderWayHere() || !(isDone() || isUnderWay())) && threads.add(Thread.currentThread());
    }

    /** Only the return of a thread's outermost call counts as success. */
    synchronized void end(boolean returnedNormally) {
        int last = threads.size() - 1;
        while (threads.get(last) != Thread.currentThread()) {
            last--;
        }
        threads.remove(last);
        if (returnedNormally && !isUnderWayHere()) {
            state.raise(flagsWhenDone);
        }
    }

    /** Asks about an object, or about the static initializers of a class, and refuses one that has none. */
    public static boolean isDone(Object objectOrClass) {
        Object subject = Subjects.of(objectOrClass);
        TypeModel type = ReflectedType.of(Subjects.classOf(subject));
        boolean ofClass = subject instanceof Class;
        List<MethodModel> initializers = InitRules.initializers(type, ofClass);
        if (initializers.isEmpty()) {
            throw InitRules.NOTHING_TO_ASK.misuse(type, ofClass ? "static" : "instance");
        }
        return States.has(
                ofClass ? loaded(ReflectedType.reflect(initializers.get(0).owner())) : subject, DONE);
    }

    private static Class<?> loaded(Class<?> type) {
        return Reflection.run(() -> Class.forName(type.getName(), true, type.getClassLoader()));
    }
}

package io.holdfast.internal.construction;

import io.holdfast.internal.Woven;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.model.ReflectedType;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.TypeTest;
import io.holdfast.internal.state.Cell;
import io.holdfast.internal.state.HiddenFields;
import io.holdfast.internal.state.Interception;
import io.holdfast.internal.state.Stateful;
import io.holdfast.internal.state.States;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether an object is still being constructed, or a class initialized.
 *
 * <p>Construction ends when the outermost constructor returns, so {@code this(...)} chains, subclass constructors and
 * the methods that they call are all part of it. A clone, a deserialized copy and an object whose constructor never ran
 * are not under construction. A feature that asks about objects declares {@code ConstructionAspect.TracksConstruction} a parent of
 * their classes. Enums and static initializers need only be {@link Woven}.
 */
public final class Construction {
    private static final Object OVER = new Object();
    private static final TypeTest SERIALIZABLE = new TypeTest(List.of(Serializable.class));
    private static final TypeTest STATEFUL = new TypeTest(List.of(Stateful.class));

    private static final ClassCache<Class<?>> LAST_WOVEN = new ClassCache<>(Construction::lastWoven);

    private Construction() {}

    /** Asks about an object, or about a class, whose initialization counts on the initializing thread only. */
    public static boolean isUnderWay(Object objectOrClass) {
        Constructible object = STATEFUL.matches(objectOrClass) ? watched(objectOrClass) : null;
        if (object != null) {
            Object phase = phaseOf(object);
            return phase == null ? isInUnwatchedConstructor(object) : phase == object;
        }
        if (!(objectOrClass instanceof Class || objectOrClass instanceof Enum)) {
            throw States.unprepared(objectOrClass.getClass());
        }
        return States.find(objectOrClass, Builder.class, 0) instanceof Builder builder
                && builder.thread == Thread.currentThread();
    }

    /** Tells whether the object's construction is watched. It is quicker than a type test: see {@link Stateful#ajc$holdfast$tracked}. */
    public static boolean isWatched(Object object) {
        return watched(object) != null;
    }

    /** Tells whether this initialization join point is the object's last. A run-time proxy has none of its own. */
    public static boolean isOutermost(Object object, JoinPoint.@Nullable StaticPart initialization) {
        // It is null while a supertype's static initializer constructs a constant of this class.
        Class<?> within =
                initialization == null ? JoinPoints.firstCallerOutsideHoldfast() : JoinPoints.within(initialization);
        return within == object.getClass() || within == LAST_WOVEN.get(object.getClass());
    }

    /** Notes that no constructor will run on this object, which spares it a look at the stack. */
    public static void skip(Object shell) {
        if (shell instanceof Constructible object) {
            enter(object, OVER);
        }
    }

    /** A clone that a constructor made has its original for a phase, and would keep that alive. */
    static void dropCopied(Constructible copy) {
        Object phase = phaseOf(copy);
        if (phase != null && phase != copy && phase != OVER) {
            enter(copy, OVER);
        }
    }

    static void begin(Object objectOrClass) {
        if (objectOrClass instanceof Constructible object) {
            enter(object, object);
        } else {
            States.add(objectOrClass, new Builder());
        }
    }

    /**
     * Deserialization runs the constructor of a superclass that is not serializable, and none below it, so that may be the
     * last one too. In a real construction the next step begins at once.
     */
    static void endStep(Object object, JoinPoint.@Nullable StaticPart initialization) {
        if (isOutermost(object, initialization)
                || (initialization != null
                        && SERIALIZABLE.matches(object)
                        && !Serializable.class.isAssignableFrom(JoinPoints.within(initialization)))) {
            end(object);
        }
    }

    static void end(Object objectOrClass) {
        if (objectOrClass instanceof Constructible object) {
            enter(object, OVER);
        } else {
            States.add(objectOrClass, new Builder()).thread = null;
        }
    }

    private static @Nullable Constructible watched(Object object) {
        if (object instanceof Stateful stateful && !Interception.isPossibleOn(object)) {
            return stateful.ajc$holdfast$tracked();
        }
        return object instanceof Constructible constructible ? constructible : null;
    }

    private static @Nullable Object phaseOf(Constructible object) {
        return Interception.isPossibleOn(object) ? HiddenFields.phase(object) : object.ajc$holdfast$phase();
    }

    private static void enter(Constructible object, Object phase) {
        if (Interception.isPossibleOnNew(object)) {
            HiddenFields.phase(object, phase);
        } else {
            object.ajc$holdfast$phase(phase);
        }
    }

    /**
     * No woven constructor has begun. Either none ever will, or the constructor of a plain superclass is calling an
     * override. Only the stack tells these apart. A yes is not kept, because that constructor may be another object's.
     */
    private static boolean isInUnwatchedConstructor(Constructible object) {
        Class<?> first = object.getClass();
        while (Constructible.class.isAssignableFrom(first.getSuperclass())) {
            first = first.getSuperclass();
        }
        boolean underWay = first.getSuperclass() != Object.class && !first.isRecord() && isInSuperCall(first);
        if (!underWay) {
            enter(object, OVER);
        }
        return underWay;
    }

    private static boolean isInSuperCall(Class<?> type) {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> {
                    Class<?> callee = null;
                    for (Iterator<StackWalker.StackFrame> all = frames.iterator(); all.hasNext(); ) {
                        StackWalker.StackFrame frame = all.next();
                        Class<?> constructing =
                                frame.getMethodName().equals("<init>") ? frame.getDeclaringClass() : null;
                        if (constructing == type && callee == type.getSuperclass()) {
                            return true;
                        }
                        callee = constructing;
                    }
                    return false;
                });
    }

    /** The thread that is initializing a class, or constructing one of its enum constants. */
    private static final class Builder extends Cell {
        volatile @Nullable Thread thread = Thread.currentThread();

        Builder() {
            super(Builder.class, 0);
        }
    }

    private static Class<?> lastWoven(Class<?> type) {
        Class<?> parent = type.getSuperclass();
        return parent == null || ReflectedType.of(type).has(Woven.class) ? type : LAST_WOVEN.get(parent);
    }
}

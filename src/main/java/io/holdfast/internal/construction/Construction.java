package io.holdfast.internal.construction;

import io.holdfast.internal.hidden.Constructible;
import io.holdfast.internal.hidden.HiddenFields;
import io.holdfast.internal.hidden.Stateful;
import io.holdfast.internal.joinpoint.JoinPoints;
import io.holdfast.internal.known.Interception;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.TypeTest;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether an object is still being constructed, or a class initialized.
 *
 * <p>Construction ends when the outermost constructor returns, so {@code this(...)} chains, subclass constructors and
 * the methods that they call are all part of it. A clone, a deserialized copy and an object whose constructor never ran
 * are not under construction. A feature that asks about objects declares {@code ConstructionAspect.TracksConstruction} a parent of
 * their classes. Enums and static initializers need only be {@code Woven}.
 */
public final class Construction {
    private static final Object OVER = new Object();

    private Construction() {}

    /**
     * Tells whether an object is being constructed. For a class or an enum constant, it tells whether the calling
     * thread is initializing it.
     */
    public static boolean isUnderWay(Object objectOrClass) {
        return isUnderWay(objectOrClass, null);
    }

    /** The same, with no look-up for an object of the calling class. */
    public static boolean isUnderWay(Object objectOrClass, @Nullable KnownClass caller) {
        boolean own = caller != null && caller.type() == objectOrClass.getClass();
        Constructible object = own || Tests.STATEFUL.matches(objectOrClass) ? watched(objectOrClass) : null;
        if (object != null) {
            Object phase = phaseOf(object);
            return phase == null ? isInUnwatchedConstructor(object) : phase == object;
        }
        return InitializingThread.isCurrent(objectOrClass);
    }

    /** A quick test that implies {@link #isUnderWay}, for a watched object. */
    public static boolean isInWovenConstructor(Object object) {
        return phaseOf((Constructible) object) == object;
    }

    /** Tells whether the object's construction is watched. It is quicker than a type test: see {@link Stateful#ajc$holdfast$tracked}. */
    public static boolean isWatched(Object object) {
        return watched(object) != null;
    }

    /**
     * Tells whether this is the last woven constructor to finish for the object. A generated subclass, such as a proxy,
     * is not woven, so there it is the constructor of the nearest woven superclass.
     */
    public static boolean isOutermost(Object object, JoinPoint.@Nullable StaticPart initialization) {
        // It is null while a supertype's static initializer constructs a constant of this class.
        Class<?> within =
                initialization == null ? JoinPoints.firstCallerOutsideHoldfast() : JoinPoints.within(initialization);
        return within == object.getClass() || within == LastWoven.CACHE.get(object.getClass());
    }

    /** Notes that no constructor will run on this object, so that {@link #isUnderWay} need not search the stack. */
    public static void skip(Object shell) {
        if (shell instanceof Constructible object) {
            enter(object, OVER, null);
        }
    }

    /**
     * Ends the construction of a clone that a constructor made. Its phase field refers to the original, and would keep
     * that alive.
     */
    static void dropCopied(Constructible copy) {
        Object phase = phaseOf(copy);
        if (phase != null && phase != copy && phase != OVER) {
            enter(copy, OVER, null);
        }
    }

    /** Comes at the start of a static initializer. The weaver drops the call where no static field has a rule. */
    public static void beginClass(JoinPoint.StaticPart initializer) {
        begin(JoinPoints.within(initializer));
    }

    /** The counterpart of {@link #beginClass}. */
    public static void endClass(JoinPoint.StaticPart initializer) {
        end(JoinPoints.within(initializer), null);
    }

    public static void begin(Object objectOrClass) {
        begin(objectOrClass, null);
    }

    /** The same, with no look-up for an object of the calling class. */
    public static void begin(Object objectOrClass, @Nullable KnownClass caller) {
        if (objectOrClass instanceof Constructible object) {
            enter(object, object, caller);
        } else {
            InitializingThread.begin(objectOrClass);
        }
    }

    /**
     * Comes after each class's constructor, and ends the construction if no further one may follow.
     *
     * <p>That is so after the outermost constructor, but also after that of a superclass that is not serializable, if
     * the object is: deserialization runs no constructor below that one. Under a plain {@code new}, the next
     * constructor begins the construction again at once.
     */
    public static void endStep(Object object, JoinPoint.@Nullable StaticPart initialization) {
        if (isOutermost(object, initialization)
                || (initialization != null
                        && Tests.SERIALIZABLE.matches(object)
                        && !Serializable.class.isAssignableFrom(JoinPoints.within(initialization)))) {
            end(object, KnownClass.at(initialization));
        }
    }

    private static void end(Object objectOrClass, @Nullable KnownClass caller) {
        if (objectOrClass instanceof Constructible object) {
            enter(object, OVER, caller);
        } else {
            InitializingThread.end(objectOrClass);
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

    private static void enter(Constructible object, Object phase, @Nullable KnownClass caller) {
        if (Interception.isPossibleOnNew(object, caller)) {
            HiddenFields.phase(object, phase);
        } else {
            object.ajc$holdfast$phase(phase);
        }
    }

    /**
     * Decides for an object on which no woven constructor has begun. Either none ever will, as after deserialization,
     * or the constructor of an unwatched superclass is calling an override. Only the stack tells these apart. Only a no
     * is remembered, because the constructor on the stack may be another object's.
     */
    private static boolean isInUnwatchedConstructor(Constructible object) {
        Class<?> first = object.getClass();
        while (Constructible.class.isAssignableFrom(first.getSuperclass())) {
            first = first.getSuperclass();
        }
        boolean underWay = first.getSuperclass() != Object.class && !first.isRecord() && isInSuperCall(first);
        if (!underWay) {
            enter(object, OVER, null);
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

    private static final class Tests {
        static final TypeTest SERIALIZABLE = new TypeTest(List.of(Serializable.class));
        static final TypeTest STATEFUL = new TypeTest(List.of(Stateful.class));
    }

    /** The nearest woven class among a class and its superclasses. */
    private static final class LastWoven implements Function<Class<?>, Class<?>> {
        static final ClassCache<Class<?>> CACHE = new ClassCache<>(new LastWoven());

        @Override
        public Class<?> apply(Class<?> type) {
            Class<?> parent = type.getSuperclass();
            return parent == null
                            || KnownClass.factsOf(type) != null
                            || ReflectedType.of(type).isWoven()
                    ? type
                    : CACHE.get(parent);
        }
    }
}

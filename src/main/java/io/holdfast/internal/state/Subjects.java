package io.holdfast.internal.state;

import io.holdfast.MisuseException;
import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.hidden.Stateful;
import io.holdfast.internal.known.Fingerprints;
import io.holdfast.internal.known.Interception;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.rule.CoreRules;
import io.holdfast.internal.verify.OutdatedWeaving;
import io.holdfast.internal.verify.Verifier;
import java.lang.reflect.Proxy;
import java.util.function.Function;

/** Finds the object that a call of Holdfast's API is about. Given a Spring proxy, for example, that is its target. */
public final class Subjects implements Function<Class<?>, Boolean> {
    private static final ClassCache<Boolean> OWN_SUBJECT = new ClassCache<>(new Subjects());

    private Subjects() {}

    /**
     * Where every API call starts. It verifies the argument's class, or the argument if it is a class, and returns the
     * owner that is meant: behind a delegating proxy, and after {@link Callbacks#resolve}.
     */
    public static Object of(Object objectOrClass) {
        if (!(objectOrClass instanceof Class) && OWN_SUBJECT.get(objectOrClass.getClass())) {
            return objectOrClass;
        }
        Object owner = unproxied(objectOrClass);
        if (owner instanceof Proxy) {
            throw opaque(owner);
        }
        return Callbacks.resolve(owner);
    }

    /** As {@link #of}, but without {@link Callbacks#resolve}, so a forwarded object is not followed to its survivor. */
    public static Object unproxied(Object objectOrClass) {
        Class<?> type = classOf(objectOrClass);
        Verifier.verify(type);
        if (type.isSynthetic() && type != objectOrClass && MicronautTargets.hasTarget(type)) {
            Object target = MicronautTargets.of(objectOrClass);
            if (target == null) {
                throw opaque(objectOrClass);
            }
            return unproxied(target);
        }
        if (objectOrClass instanceof Stateful proxy
                && ReflectedType.of(type).isGenerated()
                && !Interception.standsForItself(type)) {
            // A mock behind the proxy may answer with another mock, which has no owner.
            if (!(proxy.ajc$holdfast$own() instanceof State state) || state.owner == null) {
                throw opaque(proxy);
            }
            return state.owner;
        }
        return objectOrClass;
    }

    /** The class whose members an owner has. */
    public static Class<?> classOf(Object objectOrClass) {
        return objectOrClass instanceof Class<?> type ? type : objectOrClass.getClass();
    }

    /**
     * Tells whether the objects of a class are never proxies and never forwarded. A misuse throws, so no answer is
     * cached and it is refused every time.
     */
    @Override
    public Boolean apply(Class<?> type) {
        Verifier.verify(type);
        return (KnownClass.factsOf(type) != null
                        || (!ReflectedType.of(type).isGenerated() && !Proxy.isProxyClass(type)))
                && !Callbacks.mayResolve(type);
    }

    private static MisuseException opaque(Object proxy) {
        Class<?> type = proxy.getClass();
        Class<?>[] interfaces = type.getInterfaces();
        return CoreRules.OPAQUE_PROXY.misuse(Names.of(
                (proxy instanceof Proxy || type.getSuperclass() == Object.class) && interfaces.length > 0
                        ? interfaces[0]
                        : type.getSuperclass()));
    }

    /** Says why a class lacks a hidden field that one of its features needs. */
    public static MisuseException unprepared(Class<?> type) {
        Verifier.verify(type);
        if (ReflectedType.of(type).isGenerated()) {
            return CoreRules.NO_STATE.misuse(Names.of(type));
        }
        if (!OutdatedWeaving.needsState(ReflectedType.of(type))) {
            // The class is sound and needs no state, so the advice that asks for one is from an earlier version of it.
            return new MisuseException(OutdatedWeaving.messageFor(caller(), Names.of(type)));
        }
        // Another feature got the class woven, so ajc did not notice that it had missed a member.
        return ReflectedType.of(type).isWoven()
                ? CoreRules.HIDDEN_MEMBER.misuse("An annotated member of " + Names.of(type))
                : Verifier.notWoven(type.getName());
    }

    private static String caller() {
        return StackWalker.getInstance()
                .walk(frames -> frames.map(StackWalker.StackFrame::getClassName)
                        .filter(name -> !Fingerprints.countsByName(name))
                        .findFirst())
                .orElse("A class");
    }
}

package io.holdfast.internal.state;

import io.holdfast.MisuseException;
import io.holdfast.internal.Callbacks;
import io.holdfast.internal.Verifier;
import io.holdfast.internal.Woven;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.model.ReflectedType;
import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.rule.CoreRules;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Proxy;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link State} of an owner: an object, an enum constant, or a {@code Class} that stands for its static
 * members.
 *
 * <p>An object keeps its state in the field that {@code StateAspect} introduces. The field starts as null and is filled
 * on first need, so no constructor has to run. Enums cannot take the field, so the state of their constants hangs off
 * the enum class, as static state does, and is collected with it.
 */
public final class States {
    /** The name of the introduced field. */
    static final String FIELD = "ajc$holdfast$state";

    private static final ClassCache<VarHandle> FIELDS = new ClassCache<>(
            type -> Reflection.varHandle(HiddenFields.field(type, FIELD)).withInvokeBehavior());

    private static final ClassCache<ConcurrentMap<Object, State>> OF_CLASS =
            new ClassCache<>(type -> new ConcurrentHashMap<>(2));

    /** Whether each object of a class stands for itself. A misuse throws, and so is refused every time. */
    private static final ClassCache<Boolean> OWN_SUBJECT = new ClassCache<>(type -> {
        Verifier.verify(type);
        return !ReflectedType.of(type).isGenerated() && !Proxy.isProxyClass(type) && !Callbacks.mayResolve(type);
    });

    private States() {}

    /** The owner's state, or null if it has needed none so far. For an object this allocates nothing. */
    public static @Nullable State peek(Object owner) {
        if (owner instanceof Stateful stateful) {
            State state = held(stateful);
            return state != null && state.owner == owner ? state : null;
        }
        return keptByClass(owner);
    }

    /** Tells whether any of these flags is raised on the owner. */
    public static boolean has(Object owner, int flag) {
        State state = peek(owner);
        return state != null && state.has(flag);
    }

    /** The owner's cell with this key, or null. */
    public static @Nullable Cell find(Object owner, Object key, int hash) {
        State state = peek(owner);
        return state == null ? null : state.find(key, hash);
    }

    /** The owner's state, created if need be. Racing threads get the same one. */
    public static State of(Object owner) {
        State state = peek(owner);
        return state != null ? state : install(new State(owner, null));
    }

    /** As {@link State#add}, but with one atomic step, not two, for an object's first cell. */
    public static <C extends Cell> C add(Object owner, C cell) {
        State state = peek(owner);
        if (state == null) {
            State created = new State(owner, cell);
            state = install(created);
            if (state == created) {
                return cell;
            }
        }
        return state.add(cell);
    }

    /**
     * Where every API call starts. It verifies the argument's class, or the argument if it is a class, and returns the
     * owner that is meant: behind a delegating proxy, and after {@link Callbacks#resolve}.
     */
    public static Object subject(Object objectOrClass) {
        if (!(objectOrClass instanceof Class) && OWN_SUBJECT.get(objectOrClass.getClass())) {
            return objectOrClass;
        }
        Object owner = unproxied(objectOrClass);
        if (owner instanceof Proxy) {
            throw opaque(owner);
        }
        return Callbacks.resolve(owner);
    }

    /** As {@link #subject}, without asking the features. */
    public static Object unproxied(Object objectOrClass) {
        Class<?> type = classOf(objectOrClass);
        Verifier.verify(type);
        if (objectOrClass instanceof Stateful proxy
                && ReflectedType.of(type).isGenerated()
                && !Interception.standsForItself(type)) {
            State state = proxy.ajc$holdfast$own();
            // A mock behind the proxy may answer with another mock, which has no owner.
            if (state == null || state.owner == null) {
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

    /** Lets go of the state that a fresh copy took over, so that the copy does not keep its original alive. */
    static void dropCopied(Stateful copy) {
        State state = held(copy);
        if (state != null && state.owner != copy) {
            FIELDS.get(copy.getClass()).compareAndSet(copy, state, null);
        }
    }

    private static @Nullable State held(Stateful object) {
        return Interception.isPossibleOn(object) ? HiddenFields.state(object) : object.ajc$holdfast$peek();
    }

    private static State install(State created) {
        Object owner = created.owner;
        VarHandle field = FIELDS.get(owner.getClass());
        State expected = null;
        while (true) {
            State found = (State) field.compareAndExchange(owner, expected, created);
            if (found == expected) {
                return created;
            }
            if (found != null && found.owner == owner) {
                return found;
            }
            expected = found;
        }
    }

    private static State keptByClass(Object owner) {
        Class<?> home = owner instanceof Enum<?> constant ? constant.getDeclaringClass() : classOf(owner);
        if (home != owner && !home.isEnum()) {
            throw unprepared(home);
        }
        // Classes and enum constants hash by identity, so no code of the user's runs here.
        ConcurrentMap<Object, State> states = OF_CLASS.get(home);
        State state = states.get(owner);
        return state != null ? state : states.computeIfAbsent(owner, key -> new State(key, null));
    }

    private static MisuseException opaque(Object proxy) {
        Class<?> type = proxy.getClass();
        Class<?>[] interfaces = type.getInterfaces();
        return CoreRules.OPAQUE_PROXY.misuse(
                Names.of(proxy instanceof Proxy && interfaces.length > 0 ? interfaces[0] : type.getSuperclass()));
    }

    /** Says why a class lacks a hidden field that one of its features needs. */
    public static MisuseException unprepared(Class<?> type) {
        Verifier.verify(type);
        if (ReflectedType.of(type).isGenerated()) {
            return CoreRules.NO_STATE.misuse(Names.of(type));
        }
        // Another feature got the class woven, so ajc did not notice that it had missed a member.
        return ReflectedType.of(type).has(Woven.class)
                ? CoreRules.HIDDEN_MEMBER.misuse("An annotated member of " + Names.of(type))
                : Verifier.notWoven(type.getName());
    }
}

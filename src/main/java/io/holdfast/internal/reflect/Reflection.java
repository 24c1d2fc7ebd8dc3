package io.holdfast.internal.reflect;

import io.holdfast.MisuseException;
import io.holdfast.internal.model.Names;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Reaches the members of the user's classes, without checked exceptions.
 *
 * <p>Where a module forbids the access, the error says which line to add to it. What the user's code throws passes
 * unchanged. Any other failure is a {@link LinkageError}, because callers ask only for members that they know to exist.
 */
public final class Reflection {
    private Reflection() {}

    /** A step that uses reflection. */
    public interface Step<T> {
        T run() throws ReflectiveOperationException;
    }

    /** Runs a step that has no method of its own here. */
    public static <T> T run(Step<T> step) {
        try {
            return step.run();
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    /** Reads a field that is accessible. No advice runs. */
    public static @Nullable Object read(Field field, Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw failure(e);
        } catch (InternalError e) {
            throw unwrapped(e);
        }
    }

    /** As {@link #read}, for a whole number, which is not boxed. */
    public static long readLong(Field field, Object owner) {
        try {
            return field.getLong(owner);
        } catch (IllegalAccessException e) {
            throw failure(e);
        } catch (InternalError e) {
            throw unwrapped(e);
        }
    }

    /** As {@link #read}, for any primitive number, which is not boxed. */
    public static double readDouble(Field field, Object owner) {
        try {
            return field.getDouble(owner);
        } catch (IllegalAccessException e) {
            throw failure(e);
        } catch (InternalError e) {
            throw unwrapped(e);
        }
    }

    /** Assigns a field that is accessible. No advice runs. The JVM may deny that for a final one: see {@link FinalFields}. */
    public static void write(Field field, Object owner, @Nullable Object value) {
        try {
            field.set(owner, value);
        } catch (IllegalAccessException e) {
            throw FinalFields.failure(field, e);
        } catch (InternalError e) {
            throw unwrapped(e);
        }
    }

    /** From Java 18 on, a {@link Field} wraps a stack overflow or a lack of memory, which the user's code may catch. */
    private static VirtualMachineError unwrapped(InternalError error) {
        return error.getCause() instanceof VirtualMachineError cause ? cause : error;
    }

    /** Calls a method that is accessible. */
    public static @Nullable Object call(Object target, Method method, @Nullable Object[] arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    /** The constructor with these parameters, made accessible. */
    public static <T> Constructor<T> constructor(Class<T> type, Class<?>... parameterTypes) {
        return open(run(() -> type.getDeclaredConstructor(parameterTypes)));
    }

    /** Runs a constructor that is accessible. */
    public static <T> T construct(Constructor<T> constructor, @Nullable Object... arguments) {
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    /** Calls a method as Java would, so an override runs. The first argument is the object, which a static one ignores. */
    public static MethodHandle dispatching(Method method) {
        MethodHandle handle =
                run(() -> MethodHandles.lookup().unreflect(open(method))).asFixedArity();
        return Modifier.isStatic(method.getModifiers()) ? MethodHandles.dropArguments(handle, 0, Object.class) : handle;
    }

    /** The field of this name that a class declares or inherits. */
    public static Field field(Class<?> type, String name) {
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Field field : fields(owner)) {
                if (field.getName().equals(name)) {
                    return field;
                }
            }
        }
        throw new NoSuchFieldError(type.getName() + "." + name);
    }

    /** The fields that a class declares. */
    public static Field[] fields(Class<?> type) {
        try {
            return type.getDeclaredFields();
        } catch (NoClassDefFoundError e) {
            throw ReflectionRules.absent(type, e);
        }
    }

    /** Makes a member accessible to reflection. */
    public static <M extends AccessibleObject & Member> M open(M member) {
        if (!member.trySetAccessible()) {
            throw closed(member.getDeclaringClass());
        }
        return member;
    }

    /** Reads a field, as {@code (Object owner) -> T}. For a static field the argument is ignored. */
    public static MethodHandle getter(Field field) {
        return takingOwner(run(() -> MethodHandles.lookup().unreflectGetter(open(field))), field);
    }

    /** Runs exactly this method, never an override, as {@code (Object owner, Object[] arguments) -> Object}. */
    public static MethodHandle exactly(Method method) {
        Class<?> type = method.getDeclaringClass();
        try {
            MethodHandles.Lookup lookup = lookupIn(type);
            return spreading(
                    Modifier.isStatic(method.getModifiers())
                            ? lookup.unreflect(method)
                            : lookup.unreflectSpecial(method, type),
                    method);
        } catch (IllegalAccessException e) {
            throw closed(type);
        }
    }

    public static VarHandle varHandle(Field field) {
        try {
            return lookupIn(field.getDeclaringClass()).unreflectVarHandle(field);
        } catch (IllegalAccessException e) {
            throw closed(field.getDeclaringClass());
        }
    }

    /** A handle on a field of the type Object that a class declares or inherits, or null if it has none. */
    public static @Nullable VarHandle varHandleOrNull(Class<?> type, String name) {
        try {
            return lookupIn(type).findVarHandle(type, name, Object.class);
        } catch (NoSuchFieldException e) {
            return null;
        } catch (IllegalAccessException e) {
            throw closed(type);
        }
    }

    private static MethodHandle spreading(MethodHandle handle, Method method) {
        return takingOwner(handle.asFixedArity(), method)
                .asType(MethodType.genericMethodType(method.getParameterCount() + 1))
                .asSpreader(Object[].class, method.getParameterCount());
    }

    private static MethodHandle takingOwner(MethodHandle handle, Member member) {
        return Modifier.isStatic(member.getModifiers())
                ? MethodHandles.dropArguments(handle, 0, Object.class)
                : handle.asType(handle.type().changeParameterType(0, Object.class));
    }

    private static MethodHandles.Lookup lookupIn(Class<?> type) throws IllegalAccessException {
        Reflection.class.getModule().addReads(type.getModule());
        return MethodHandles.privateLookupIn(type, MethodHandles.lookup());
    }

    private static RuntimeException failure(ReflectiveOperationException e) {
        return Throwables.rethrow(
                e instanceof InvocationTargetException fromUser
                        ? fromUser.getTargetException()
                        : new LinkageError(e.getMessage(), e));
    }

    private static MisuseException closed(Class<?> type) {
        String to = Reflection.class.getModule().isNamed() ? " to io.holdfast" : "";
        return ReflectionRules.PACKAGE_NOT_OPEN.misuse(
                Names.of(type),
                "opens " + type.getPackageName() + to + ";",
                type.getModule().getName());
    }
}

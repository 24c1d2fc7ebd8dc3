package io.holdfast.internal;

import io.holdfast.MisuseException;
import io.holdfast.internal.model.Names;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/** Reaches the members of the user's classes. Where a module forbids that, it says which line to add. */
public final class Access {
    private Access() {}

    /** The field of this name that a class declares or inherits. */
    public static Field field(Class<?> type, String name) {
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    return field;
                }
            }
        }
        throw new NoSuchFieldError(type.getName() + "." + name);
    }

    /** Makes a member accessible to reflection. */
    public static <M extends AccessibleObject & Member> M open(M member) {
        if (!member.trySetAccessible()) {
            throw closed(member.getDeclaringClass());
        }
        return member;
    }

    /**
     * Reads a field's value, as {@code (Object owner) -> T}, from its {@link Participant.Slot} if it has one. For a
     * static field the argument is ignored.
     */
    public static MethodHandle getter(Field field) {
        Participant.Slot slot = Participants.slot(field);
        try {
            if (slot != null) {
                return MethodHandles.lookup()
                        .findVirtual(Participant.Slot.class, "read", MethodType.genericMethodType(1))
                        .bindTo(slot)
                        .asType(MethodType.methodType(field.getType(), Object.class));
            }
            return takingOwner(MethodHandles.lookup().unreflectGetter(open(field)), field);
        } catch (NoSuchMethodException e) {
            throw new LinkageError(e.getMessage(), e);
        } catch (IllegalAccessException e) {
            throw closed(field.getDeclaringClass());
        }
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

    /** A handle on a field of the caller's own class. */
    public static VarHandle ownField(MethodHandles.Lookup caller, String name, Class<?> type) {
        try {
            return caller.findVarHandle(caller.lookupClass(), name, type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    static VarHandle varHandle(Field field) {
        try {
            return lookupIn(field.getDeclaringClass()).unreflectVarHandle(field);
        } catch (IllegalAccessException e) {
            throw closed(field.getDeclaringClass());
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
        Access.class.getModule().addReads(type.getModule());
        return MethodHandles.privateLookupIn(type, MethodHandles.lookup());
    }

    private static MisuseException closed(Class<?> type) {
        String to = Access.class.getModule().isNamed() ? " to io.holdfast" : "";
        return CoreRules.PACKAGE_NOT_OPEN.misuse(
                Names.of(type),
                "opens " + type.getPackageName() + to + ";",
                type.getModule().getName());
    }
}

package io.holdfast.store.internal;

import io.holdfast.internal.callback.Callbacks;
import io.holdfast.internal.loaded.Generics;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.Element;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import io.holdfast.internal.reflect.Reflection;
import io.holdfast.internal.reflect.Throwables;
import io.holdfast.internal.reflect.Values;
import io.holdfast.store.PropertyStore;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@link Store} field or method that serves one {@link Stored} field. */
final class StoreMember {
    private final Element model;
    private final MethodHandle getter;

    StoreMember(Element model, Field served) {
        this.model = model;
        MethodHandle handle;
        if (model instanceof MethodModel method) {
            Method reflected = ReflectedType.reflect(method);
            refuseNarrowMap(reflected.getGenericReturnType(), served);
            handle = Reflection.dispatching(reflected);
        } else {
            Field reflected = ReflectedType.reflect((FieldModel) model);
            refuseNarrowMap(reflected.getGenericType(), served);
            handle = Callbacks.getter(reflected);
        }
        this.getter = handle.asType(MethodType.genericMethodType(1));
    }

    /** The map or {@link PropertyStore} that the member gives now. */
    @Nullable
    Object storeOf(Object owner) {
        try {
            return (Object) getter.invokeExact(owner);
        } catch (Throwable fromTheUser) {
            throw Throwables.rethrow(fromTheUser);
        }
    }

    @Override
    public String toString() {
        return model.toString();
    }

    /** An int put into a {@code Map<String, String>} would fail much later, in code that did nothing wrong. */
    private void refuseNarrowMap(Type declared, Field served) {
        Generics generics = new Generics(served.getDeclaringClass());
        Class<?> raw = generics.erase(declared);
        if (!Map.class.isAssignableFrom(raw) || PropertyStore.class.isAssignableFrom(raw)) {
            return;
        }
        Type[] arguments = Map.class.getTypeParameters();
        if (generics.resolve(declared) instanceof ParameterizedType generic
                && ReflectedType.of(raw).isPlatform()) {
            // The generic maps of the JDK all take the key and the value, in this order.
            arguments = generic.getActualTypeArguments();
        } else {
            generics = new Generics(raw);
        }
        if (!generics.erase(arguments[0]).isAssignableFrom(String.class)
                || !generics.erase(arguments[1]).isAssignableFrom(Values.boxed(served.getType()))) {
            throw StoreRules.NARROW_MAP.misuse(model, Names.of(served));
        }
    }
}

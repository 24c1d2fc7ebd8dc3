package io.holdfast.freeze.internal.collection;

import io.holdfast.internal.model.Names;
import io.holdfast.internal.reflect.GeneratedClass;
import io.holdfast.internal.reflect.Reflection;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.List;

/** Writes the class file of a subclass whose methods either call another object or refuse. */
final class ForwardingClass {
    private static final String FIELD = "target";
    private static final Method REFUSAL =
            Reflection.run(() -> FrozenContainer.class.getMethod("refusal", String.class));

    private final GeneratedClass file;
    private final Class<?> base;
    private final Class<?> target;

    /** The class gets one constructor, which takes the object to call. */
    ForwardingClass(String name, Class<?> base, Class<?> target) {
        this.file = new GeneratedClass(name, base);
        this.base = base;
        this.target = target;
        file.field(FIELD, target);
        GeneratedClass.Code code = file.constructor(target).self().callSuperConstructor();
        code.self().arguments().set(FIELD, target).returns();
    }

    /** Declares a method that calls one with the same parameters, and casts its result. */
    void forward(String method, MethodType type, Method to) {
        GeneratedClass.Code code = file.method(method, type).self().get(FIELD, target);
        code.arguments().call(target, to);
        if (!type.returnType().isAssignableFrom(to.getReturnType())) {
            code.cast(type.returnType());
        }
        code.returns();
    }

    /** Declares a method that throws {@link FrozenContainer#refusal(String)}. */
    void refuse(String method, MethodType type) {
        file.method(method, type)
                .text(Names.of(base) + "." + method)
                .call(REFUSAL)
                .throwsIt();
    }

    /** The class file. The class has one annotation, whose value is a class. Both are given by name, and may be absent. */
    byte[] bytes(List<Class<?>> interfaces, String annotation, String annotationValue) {
        file.annotate(annotation, annotationValue);
        return file.bytes(interfaces);
    }
}

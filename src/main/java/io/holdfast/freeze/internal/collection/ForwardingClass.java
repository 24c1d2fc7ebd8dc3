package io.holdfast.freeze.internal.collection;

import io.holdfast.internal.model.MethodModel;
import io.holdfast.internal.model.Names;
import java.io.ByteArrayOutputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes the class file of a subclass whose methods either call another object or refuse.
 *
 * <p>An application has no bytecode library at run time. None is needed, because these methods have no branches.
 */
final class ForwardingClass {
    private static final String FIELD = "target";

    // The numbers of the JVM specification: first the tags of constants, then the instructions.
    private static final int UTF8 = 1;
    private static final int CLASS = 7;
    private static final int STRING = 8;
    private static final int FIELD_REF = 9;
    private static final int METHOD_REF = 10;
    private static final int INTERFACE_METHOD_REF = 11;
    private static final int NAME_AND_TYPE = 12;
    private static final int LDC_W = 19;
    private static final int ILOAD = 21;
    private static final int ALOAD_0 = 42;
    private static final int ALOAD_1 = 43;
    private static final int IRETURN = 172;
    private static final int RETURN = 177;
    private static final int GETFIELD = 180;
    private static final int PUTFIELD = 181;
    private static final int INVOKEVIRTUAL = 182;
    private static final int INVOKESPECIAL = 183;
    private static final int INVOKESTATIC = 184;
    private static final int ATHROW = 191;
    private static final int CHECKCAST = 192;

    private static final int MAGIC = 0xCAFEBABE;
    private static final int JAVA_17 = 61;
    private static final int ACC_SUPER = 0x20;

    private final String name;
    private final Class<?> base;
    private final Class<?> target;
    private final Bytes pool = new Bytes();
    private final Map<String, Integer> constants = new HashMap<>();
    private final Map<String, Bytes> methods = new LinkedHashMap<>();

    /** The class gets one constructor, which takes the object to call. */
    ForwardingClass(String name, Class<?> base, Class<?> target) {
        this.name = name;
        this.base = base;
        this.target = target;
        Bytes code = new Bytes().u1(ALOAD_0).u1(INVOKESPECIAL);
        code.u2(member(METHOD_REF, base.getName(), MethodModel.CONSTRUCTOR, "()V"));
        code.u1(ALOAD_0).u1(ALOAD_1).u1(PUTFIELD).u2(field()).u1(RETURN);
        add(MethodModel.CONSTRUCTOR, MethodType.methodType(void.class, target), code);
    }

    /** Declares a method that calls one with the same parameters, and casts its result. */
    void forward(String method, MethodType type, Method to) {
        Bytes code = new Bytes().u1(ALOAD_0).u1(GETFIELD).u2(field());
        int slot = 1;
        for (Class<?> parameter : type.parameterList()) {
            code.u1(ILOAD + variant(parameter)).u1(slot);
            slot += parameter == long.class || parameter == double.class ? 2 : 1;
        }
        String called = type.changeReturnType(to.getReturnType()).descriptorString();
        code.u1(INVOKEVIRTUAL).u2(member(METHOD_REF, target.getName(), to.getName(), called));
        if (!type.returnType().isAssignableFrom(to.getReturnType())) {
            code.u1(CHECKCAST).u2(type(type.returnType().getName()));
        }
        add(method, type, code.u1(type.returnType() == void.class ? RETURN : IRETURN + variant(type.returnType())));
    }

    /** Declares a method that throws {@link FrozenContainer#refusal(String)}. */
    void refuse(String method, MethodType type) {
        String refusal = MethodType.methodType(UnsupportedOperationException.class, String.class)
                .descriptorString();
        Bytes code = new Bytes().u1(LDC_W).u2(constant(STRING, utf8(Names.of(base) + "." + method)));
        code.u1(INVOKESTATIC).u2(member(INTERFACE_METHOD_REF, FrozenContainer.class.getName(), "refusal", refusal));
        add(method, type, code.u1(ATHROW));
    }

    /** The class file. The class has one annotation, whose value is a class. Both are given by name, and may be absent. */
    byte[] bytes(List<Class<?>> interfaces, String annotation, String annotationValue) {
        Bytes body = new Bytes().u2(Modifier.PUBLIC | Modifier.FINAL | ACC_SUPER);
        body.u2(type(name)).u2(type(base.getName())).u2(interfaces.size());
        interfaces.forEach(each -> body.u2(type(each.getName())));
        body.u2(1).u2(Modifier.PRIVATE | Modifier.FINAL | Modifier.TRANSIENT);
        body.u2(utf8(FIELD)).u2(utf8(target.descriptorString())).u2(0);
        body.u2(methods.size());
        methods.values().forEach(body::append);
        Bytes annotations = new Bytes().u2(1).u2(utf8(descriptor(annotation))).u2(1);
        annotations.u2(utf8("value")).u1('c').u2(utf8(descriptor(annotationValue)));
        body.u2(1).u2(utf8("RuntimeVisibleAnnotations")).sized(annotations);
        Bytes file = new Bytes().u4(MAGIC).u2(0).u2(JAVA_17).u2(constants.size() + 1);
        return file.append(pool).append(body).toByteArray();
    }

    private void add(String method, MethodType type, Bytes code) {
        int slots = 2 + 2 * type.parameterCount();
        Bytes attribute = new Bytes().u2(slots).u2(slots).sized(code).u2(0).u2(0);
        Bytes declaration = new Bytes().u2(Modifier.PUBLIC).u2(utf8(method)).u2(utf8(type.descriptorString()));
        declaration.u2(1).u2(utf8("Code")).sized(attribute);
        methods.putIfAbsent(method + type.descriptorString(), declaration);
    }

    /** How far an instruction for this type stands from the one for an int. */
    private static int variant(Class<?> type) {
        return type.isPrimitive()
                ? List.of(long.class, float.class, double.class).indexOf(type) + 1
                : 4;
    }

    private static String descriptor(String className) {
        return "L" + className.replace('.', '/') + ";";
    }

    private int field() {
        return member(FIELD_REF, name, FIELD, target.descriptorString());
    }

    private int member(int tag, String owner, String member, String descriptor) {
        return constant(tag, type(owner), constant(NAME_AND_TYPE, utf8(member), utf8(descriptor)));
    }

    private int type(String className) {
        return constant(CLASS, utf8(className.replace('.', '/')));
    }

    private int constant(int tag, int... parts) {
        return constants.computeIfAbsent(tag + Arrays.toString(parts), key -> {
            pool.u1(tag);
            Arrays.stream(parts).forEach(pool::u2);
            return constants.size() + 1;
        });
    }

    private int utf8(String text) {
        return constants.computeIfAbsent(" " + text, key -> {
            byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
            pool.u1(UTF8).u2(encoded.length).writeBytes(encoded);
            return constants.size() + 1;
        });
    }

    private static final class Bytes extends ByteArrayOutputStream {
        Bytes u1(int value) {
            write(value);
            return this;
        }

        Bytes u2(int value) {
            return u1(value >> Byte.SIZE).u1(value);
        }

        Bytes u4(int value) {
            return u2(value >> Short.SIZE).u2(value);
        }

        Bytes append(Bytes more) {
            writeBytes(more.toByteArray());
            return this;
        }

        Bytes sized(Bytes more) {
            return u4(more.size()).append(more);
        }
    }
}

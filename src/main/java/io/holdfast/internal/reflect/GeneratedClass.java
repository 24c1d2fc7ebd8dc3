package io.holdfast.internal.reflect;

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
 * Writes the class file of a public, final class whose methods have no branches.
 *
 * <p>Holdfast is compiled for JDK 17, so only a generated class can have the collection methods of a later JDK. An
 * application has no bytecode library at run time, and code without branches needs none.
 */
public final class GeneratedClass {
    private static final String CONSTRUCTOR = "<init>";

    // The numbers of the JVM specification: first the tags of constants, then the instructions.
    private static final int UTF8 = 1;
    private static final int CLASS = 7;
    private static final int STRING = 8;
    private static final int FIELD_REF = 9;
    private static final int METHOD_REF = 10;
    private static final int INTERFACE_METHOD_REF = 11;
    private static final int NAME_AND_TYPE = 12;
    private static final int ACONST_NULL = 1;
    private static final int SIPUSH = 17;
    private static final int LDC_W = 19;
    private static final int ILOAD = 21;
    private static final int ALOAD_0 = 42;
    private static final int AASTORE = 83;
    private static final int DUP = 89;
    private static final int IRETURN = 172;
    private static final int RETURN = 177;
    private static final int GETFIELD = 180;
    private static final int PUTFIELD = 181;
    private static final int INVOKEVIRTUAL = 182;
    private static final int INVOKESPECIAL = 183;
    private static final int INVOKESTATIC = 184;
    private static final int INVOKEINTERFACE = 185;
    private static final int ANEWARRAY = 189;
    private static final int ATHROW = 191;
    private static final int CHECKCAST = 192;

    private static final int MAGIC = 0xCAFEBABE;
    private static final int JAVA_17 = 61;
    private static final int ACC_SUPER = 0x20;

    /** What a method may put on the stack besides its arguments. It takes most to fill an array with a long. */
    private static final int SPARE_STACK = 7;

    private final String name;
    private final Class<?> base;
    private final Bytes pool = new Bytes();
    private final Map<String, Integer> constants = new HashMap<>();
    private final Map<String, Bytes> fields = new LinkedHashMap<>();
    private final Map<String, Bytes> methods = new LinkedHashMap<>();
    private final Map<String, Bytes> annotations = new LinkedHashMap<>();

    public GeneratedClass(String name, Class<?> base) {
        this.name = name;
        this.base = base;
    }

    /** Declares a private, final and transient field. */
    public void field(String field, Class<?> type) {
        Bytes declaration = new Bytes().u2(Modifier.PRIVATE | Modifier.FINAL | Modifier.TRANSIENT);
        fields.put(
                field,
                declaration.u2(utf8(field)).u2(utf8(type.descriptorString())).u2(0));
    }

    /** Begins a public constructor. */
    public Code constructor(Class<?>... parameters) {
        return new Code(CONSTRUCTOR, MethodType.methodType(void.class, parameters));
    }

    /** Begins a public method. Of two with the same name and type, the first counts. */
    public Code method(String method, MethodType type) {
        return new Code(method, type);
    }

    /** Adds an annotation whose value is a class. Both are given by name, and may be absent. */
    public void annotate(String annotation, String value) {
        Bytes entry = new Bytes().u2(utf8(descriptor(annotation))).u2(1);
        annotations.put(annotation, entry.u2(utf8("value")).u1('c').u2(utf8(descriptor(value))));
    }

    public byte[] bytes(List<Class<?>> interfaces) {
        Bytes body = new Bytes().u2(Modifier.PUBLIC | Modifier.FINAL | ACC_SUPER);
        body.u2(type(name)).u2(type(base.getName())).u2(interfaces.size());
        interfaces.forEach(each -> body.u2(type(each.getName())));
        body.counted(fields).counted(methods);
        body.u2(1).u2(utf8("RuntimeVisibleAnnotations")).sized(new Bytes().counted(annotations));
        Bytes file = new Bytes().u4(MAGIC).u2(0).u2(JAVA_17).u2(constants.size() + 1);
        return file.append(pool).append(body).toByteArray();
    }

    /** How far an instruction for this type stands from the one for an int. */
    private static int variant(Class<?> type) {
        return type.isPrimitive()
                ? List.of(long.class, float.class, double.class).indexOf(type) + 1
                : 4;
    }

    /** The local variables that the object and these parameters take. */
    private static int slots(List<Class<?>> parameters) {
        int slots = 1;
        for (Class<?> parameter : parameters) {
            slots += parameter == long.class || parameter == double.class ? 2 : 1;
        }
        return slots;
    }

    private static Class<?> boxOf(Class<?> primitive) {
        return MethodType.methodType(primitive).wrap().returnType();
    }

    private static String descriptor(String className) {
        return "L" + className.replace('.', '/') + ";";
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

    /** The body of one method, as steps on the JVM's stack. Each ends with {@link #returns} or {@link #throwsIt}. */
    public final class Code {
        private final String method;
        private final MethodType signature;
        private final Bytes code = new Bytes();

        private Code(String method, MethodType signature) {
            this.method = method;
            this.signature = signature;
        }

        public Code self() {
            code.u1(ALOAD_0);
            return this;
        }

        public Code nothing() {
            code.u1(ACONST_NULL);
            return this;
        }

        /** The number must fit into a short. */
        public Code number(int number) {
            code.u1(SIPUSH).u2(number);
            return this;
        }

        public Code text(String text) {
            code.u1(LDC_W).u2(constant(STRING, utf8(text)));
            return this;
        }

        public Code argument(int index) {
            code.u1(ILOAD + variant(signature.parameterType(index)));
            code.u1(slots(signature.parameterList().subList(0, index)));
            return this;
        }

        public Code arguments() {
            for (int i = 0; i < signature.parameterCount(); i++) {
                argument(i);
            }
            return this;
        }

        /** All the arguments in one {@code Object[]}. */
        public Code boxedArguments() {
            number(signature.parameterCount());
            code.u1(ANEWARRAY).u2(type(Object.class.getName()));
            for (int i = 0; i < signature.parameterCount(); i++) {
                Class<?> parameter = signature.parameterType(i);
                code.u1(DUP);
                number(i).argument(i);
                if (parameter.isPrimitive()) {
                    call(Reflection.run(() -> boxOf(parameter).getMethod("valueOf", parameter)));
                }
                code.u1(AASTORE);
            }
            return this;
        }

        public Code get(String field, Class<?> type) {
            code.u1(GETFIELD).u2(member(FIELD_REF, name, field, type.descriptorString()));
            return this;
        }

        public Code set(String field, Class<?> type) {
            code.u1(PUTFIELD).u2(member(FIELD_REF, name, field, type.descriptorString()));
            return this;
        }

        /** Casts an object, and unboxes it for a primitive type. A method without a result just leaves it behind. */
        public Code cast(Class<?> type) {
            if (!type.isPrimitive()) {
                code.u1(CHECKCAST).u2(type(type.getName()));
            } else if (type != void.class) {
                cast(boxOf(type)).call(Reflection.run(() -> boxOf(type).getMethod(type.getName() + "Value")));
            }
            return this;
        }

        public Code callSuperConstructor(Class<?>... parameters) {
            String descriptor = MethodType.methodType(void.class, parameters).descriptorString();
            code.u1(INVOKESPECIAL).u2(member(METHOD_REF, base.getName(), CONSTRUCTOR, descriptor));
            return this;
        }

        public Code call(Method called) {
            return call(called.getDeclaringClass(), called);
        }

        /** Calls a method that this type declares or inherits. */
        public Code call(Class<?> owner, Method called) {
            MethodType type = MethodType.methodType(called.getReturnType(), called.getParameterTypes());
            int tag = owner.isInterface() ? INTERFACE_METHOD_REF : METHOD_REF;
            int reference = member(tag, owner.getName(), called.getName(), type.descriptorString());
            if (Modifier.isStatic(called.getModifiers())) {
                code.u1(INVOKESTATIC).u2(reference);
            } else if (owner.isInterface()) {
                code.u1(INVOKEINTERFACE)
                        .u2(reference)
                        .u1(slots(type.parameterList()))
                        .u1(0);
            } else {
                code.u1(INVOKEVIRTUAL).u2(reference);
            }
            return this;
        }

        public void returns() {
            end(signature.returnType() == void.class ? RETURN : IRETURN + variant(signature.returnType()));
        }

        public void throwsIt() {
            end(ATHROW);
        }

        private void end(int instruction) {
            int locals = slots(signature.parameterList());
            Bytes attribute = new Bytes().u2(locals + SPARE_STACK).u2(locals);
            attribute.sized(code.u1(instruction)).u2(0).u2(0);
            Bytes declaration = new Bytes().u2(Modifier.PUBLIC).u2(utf8(method));
            declaration.u2(utf8(signature.descriptorString())).u2(1);
            methods.putIfAbsent(
                    method + signature.descriptorString(),
                    declaration.u2(utf8("Code")).sized(attribute));
        }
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

        Bytes counted(Map<String, Bytes> entries) {
            u2(entries.size());
            entries.values().forEach(this::append);
            return this;
        }
    }
}

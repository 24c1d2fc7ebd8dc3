package io.holdfast.tool.rewrite;

import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.Hierarchy;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * Answers the questions about subtypes that stack maps and verification raise. It reads class files, where ASM would
 * load the classes. Names are internal ones, such as {@code java/lang/Object}.
 */
public final class TypeRelations {
    public static final String OBJECT = "java/lang/Object";

    private final ClassFile subject;
    private final Map<String, ClassFile> closures = new HashMap<>();
    private final Hierarchy hierarchy;

    /** The subject is the class being woven, and the closures are those that ajc has made for it. */
    public TypeRelations(ClassFile subject, List<ClassFile> closures, Hierarchy hierarchy) {
        this.subject = subject;
        this.hierarchy = hierarchy;
        closures.forEach(closure -> this.closures.put(closure.name(), closure));
    }

    /** Throws if the answer depends on a class that is missing. */
    String commonSuperclass(String one, String other) {
        if (one.equals(OBJECT) || other.equals(OBJECT) || isInterface(one) || isInterface(other)) {
            return OBJECT;
        }
        Set<String> above = superclasses(one);
        for (String candidate : superclasses(other)) {
            if (above.contains(candidate)) {
                return candidate;
            }
        }
        String last = above.contains(OBJECT) ? lastOf(superclasses(other)) : lastOf(above);
        throw Failures.missing(subject, last.replace('/', '.'));
    }

    /**
     * Tells whether the JVM's verifier accepts a value for a type. It accepts any object for an interface. Where a
     * class is missing, the answer is yes.
     */
    boolean isAssignable(Type value, Type expected) {
        if (value.equals(expected)) {
            return true;
        }
        if (!isReference(value) || !isReference(expected)) {
            return false;
        }
        if (expected.getSort() == Type.ARRAY) {
            return value.getSort() == Type.ARRAY && isAssignable(component(value), component(expected));
        }
        String name = expected.getInternalName();
        if (name.equals(OBJECT) || find(name) == null || isInterface(name)) {
            return true;
        }
        Set<String> above = value.getSort() == Type.ARRAY ? Set.of(OBJECT) : superclasses(value.getInternalName());
        return above.contains(name) || !above.contains(OBJECT);
    }

    /** The narrowest type that values of two reference types have in common. */
    Type merge(Type one, Type other) {
        if (one.equals(other)) {
            return one;
        }
        if (one.getSort() == Type.OBJECT && other.getSort() == Type.OBJECT) {
            return Type.getObjectType(commonSuperclass(one.getInternalName(), other.getInternalName()));
        }
        boolean arraysOfObjects = one.getSort() == Type.ARRAY
                && other.getSort() == Type.ARRAY
                && isReference(component(one))
                && isReference(component(other));
        return arraysOfObjects
                ? Type.getType("[" + merge(component(one), component(other)).getDescriptor())
                : Type.getObjectType(OBJECT);
    }

    static boolean isReference(Type type) {
        return type.getSort() == Type.OBJECT || type.getSort() == Type.ARRAY;
    }

    private static Type component(Type array) {
        return Type.getType(array.getDescriptor().substring(1));
    }

    /** The class and its superclasses. They end in Object, or in the first that is missing. */
    private Set<String> superclasses(String name) {
        Set<String> all = new LinkedHashSet<>();
        String next = name;
        while (next != null && all.add(next)) {
            ClassFile file = find(next);
            next = file == null ? null : file.header().superName();
        }
        return all;
    }

    private static String lastOf(Set<String> names) {
        return List.copyOf(names).get(names.size() - 1);
    }

    private boolean isInterface(String name) {
        ClassFile file = find(name);
        return file != null && file.header().isInterface();
    }

    private @Nullable ClassFile find(String name) {
        return closures.containsKey(name) ? closures.get(name) : hierarchy.find(name);
    }
}

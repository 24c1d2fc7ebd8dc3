package io.holdfast.freeze.internal.collection;

import io.holdfast.internal.reflect.Reflection;
import java.io.Externalizable;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Makes frozen collections for fields that are declared as a class, such as {@code ArrayList}.
 *
 * <p>Each is of a subclass that is generated for the running JDK, and that overrides every public method. A method calls
 * its namesake in one of the hand-written frozen collections, and throws if there is none. So a method that a later JDK
 * adds is refused, and the inherited storage is never used. Generating also lets the subclass override a method whose
 * signature names a type that JDK 17 lacks, such as {@code LinkedHashMap.reversed()}.
 */
public final class FrozenSubclasses {
    private static final Map<Class<?>, Function<Snapshot, FrozenContainer>> TARGETS = Map.of(
            ArrayList.class, FrozenList::new,
            LinkedList.class, FrozenLinkedList::new,
            ArrayDeque.class, FrozenQueue::new,
            HashSet.class, FrozenSet::new,
            LinkedHashSet.class, FrozenLinkedSet::new,
            TreeSet.class, FrozenSortedSet::new,
            HashMap.class, FrozenMap::new,
            LinkedHashMap.class, FrozenLinkedMap::new,
            TreeMap.class, FrozenSortedMap::new,
            Properties.class, FrozenProperties::new);

    /** The methods that go to one of another name, if the target has that. */
    private static final Map<String, String> RENAMED =
            Map.of("clone", "writable", "writeReplace", "writable", "reversed", "backwards");

    private static final Map<Class<?>, Constructor<?>> CONSTRUCTORS = new ConcurrentHashMap<>();

    private FrozenSubclasses() {}

    /** Tells whether exactly this class has a frozen subclass. */
    public static boolean existFor(Class<?> type) {
        return TARGETS.containsKey(type);
    }

    static FrozenContainer of(Class<?> type, Snapshot snapshot) {
        FrozenContainer target = Objects.requireNonNull(TARGETS.get(type)).apply(snapshot);
        Constructor<?> constructor = CONSTRUCTORS.computeIfAbsent(type, base -> generate(base, target.getClass()));
        return (FrozenContainer) Reflection.construct(constructor, target);
    }

    /** Generates a subclass, and gives its constructor, which takes an object of the target class. */
    public static Constructor<?> generate(Class<?> base, Class<?> target) {
        // XStream refuses a class that inherits the JDK's hidden fields, unless it is Externalizable.
        List<Class<?>> interfaces = List.of(FrozenContainer.class, Externalizable.class);
        ForwardingClass subclass = new ForwardingClass(Frozen.nameFor(base), base, target);
        declare(subclass, "writeReplace", MethodType.methodType(Object.class), target);
        Stream.concat(Stream.of(base), interfaces.stream())
                .flatMap(type -> Stream.of(type.getMethods()))
                .filter(FrozenSubclasses::needsOverride)
                .forEach(method -> declare(
                        subclass,
                        method.getName(),
                        MethodType.methodType(method.getReturnType(), method.getParameterTypes()),
                        target));
        Loader loader = new Loader();
        FrozenSubclasses.class
                .getModule()
                .addExports(FrozenSubclasses.class.getPackageName(), loader.getUnnamedModule());
        byte[] file = subclass.bytes(
                interfaces,
                "com.esotericsoftware.kryo.DefaultSerializer",
                "io.holdfast.freeze.internal.collection.KryoSerializer");
        return Reflection.constructor(loader.define(file), target);
    }

    /** Two inherited methods are right as they are, and better than the target's, because they know the object's identity. */
    private static boolean needsOverride(Method method) {
        Class<?> owner = method.getDeclaringClass();
        return (method.getModifiers() & (Modifier.STATIC | Modifier.FINAL)) == 0
                && !(method.getName().equals("equals") && owner == Object.class)
                && !(method.getName().equals("toString") && Modifier.isAbstract(owner.getModifiers()));
    }

    private static void declare(ForwardingClass subclass, String name, MethodType type, Class<?> target) {
        Optional<Method> namesake = Stream.of(RENAMED.getOrDefault(name, name), name)
                .flatMap(wanted -> Stream.of(target.getMethods())
                        .filter(method -> method.getName().equals(wanted)))
                .filter(method -> fits(method, type))
                .findFirst();
        if (namesake.isPresent()) {
            subclass.forward(name, type, namesake.get());
        } else {
            subclass.refuse(name, type);
        }
    }

    private static boolean fits(Method method, MethodType wanted) {
        Class<?> result = method.getReturnType();
        return !Modifier.isStatic(method.getModifiers())
                && Arrays.equals(method.getParameterTypes(), wanted.parameterArray())
                && (wanted.returnType().isAssignableFrom(result)
                        || (result == Object.class && !wanted.returnType().isPrimitive()));
    }

    /** A generated class needs one, because its name is taken in Holdfast's own loader: see {@link Frozen}. */
    private static final class Loader extends ClassLoader {
        Loader() {
            super(FrozenSubclasses.class.getClassLoader());
        }

        Class<?> define(byte[] file) {
            return defineClass(null, file, 0, file.length);
        }
    }
}

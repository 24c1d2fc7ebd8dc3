package io.holdfast.internal.collection;

import io.holdfast.internal.reflect.ClassCache;
import io.holdfast.internal.reflect.GeneratedClass;
import io.holdfast.internal.reflect.Reflection;
import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * Generates the subclasses of {@link View}. Each has the JDK interfaces of the collection behind it. So it has the
 * methods of whichever JDK runs the program, and a cast to {@code SortedSet} works where it did before.
 *
 * <p>A generated method has one of three forms, and no logic of its own:
 *
 * <pre>{@code
 * public Object get(int index) { return ((List) read(null)).get(index); }
 * public Iterator iterator() { return watch(((List) read(null)).iterator()); }
 * public boolean add(Object element) { return (Boolean) answer(7, new Object[] {element}); }
 * }</pre>
 *
 * <p>The last form is right for every method. The first two allocate nothing of their own, and serve where a read needs
 * nothing but a note.
 */
final class ViewClasses {
    private static final Class<?>[] PARAMETERS = {Contents.class, Object.class, boolean.class, Restriction.class};

    private static final Method READ = ofView("read", Object.class);
    private static final Method WATCH = ofView("watch", Iterator.class);
    private static final Method ANSWER = ofView("answer", int.class, Object[].class);

    /** The keys name only the JDK's classes, so the map keeps no class loader alive. */
    private static final Map<List<?>, Constructor<?>> GENERATED = new ConcurrentHashMap<>();

    private static final AtomicInteger NAMES = new AtomicInteger();
    private static final ClassCache<Constructor<?>> DIRECT = new ClassCache<>(type -> constructorFor(type, true));
    private static final ClassCache<Constructor<?>> GENERAL = new ClassCache<>(type -> constructorFor(type, false));

    private ViewClasses() {}

    /**
     * The constructor of the views for a class of collections. Its parameters are those of {@link View}'s.
     *
     * @param direct whether reads may go straight to the collection
     */
    static Constructor<?> of(Class<?> type, boolean direct) {
        return (direct ? DIRECT : GENERAL).get(type);
    }

    /** Each class of the JDK gets its own view class, so that the JIT compiler finds one target at each call. */
    private static Constructor<?> constructorFor(Class<?> type, boolean direct) {
        Set<Class<?>> found = new LinkedHashSet<>();
        collect(type, found);
        List<Class<?>> interfaces = List.copyOf(found);
        Class<?> base = Stream.<Class<?>>iterate(type, Class::getSuperclass)
                .filter(Containers::isOfTheJdk)
                .findFirst()
                .orElseThrow();
        return GENERATED.computeIfAbsent(
                List.of(base, interfaces, direct), key -> generate(base.getSimpleName(), interfaces, direct));
    }

    private static void collect(Class<?> type, Set<Class<?>> interfaces) {
        if ((Views.canServe(type) && Modifier.isPublic(type.getModifiers()))
                || type == RandomAccess.class
                || type == Serializable.class) {
            interfaces.add(type);
        }
        for (Class<?> implemented : type.getInterfaces()) {
            collect(implemented, interfaces);
        }
        if (type.getSuperclass() != null) {
            collect(type.getSuperclass(), interfaces);
        }
    }

    private static Constructor<?> generate(String kind, List<Class<?>> interfaces, boolean direct) {
        String name = View.class.getPackageName() + ".Watched" + kind + NAMES.incrementAndGet();
        GeneratedClass file = new GeneratedClass(name, View.class);
        file.constructor(PARAMETERS)
                .self()
                .arguments()
                .callSuperConstructor(PARAMETERS)
                .returns();
        Stream.concat(Stream.of(Object.class), interfaces.stream())
                .flatMap(type -> Stream.of(type.getMethods()))
                .filter(method -> (method.getModifiers() & (Modifier.STATIC | Modifier.FINAL)) == 0)
                .forEach(method -> declare(file, Operation.of(method), direct));
        return Reflection.run(
                () -> MethodHandles.lookup().defineClass(file.bytes(interfaces)).getConstructor(PARAMETERS));
    }

    private static void declare(GeneratedClass file, Operation operation, boolean direct) {
        Method method = operation.method;
        MethodType type = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
        GeneratedClass.Code code = file.method(method.getName(), type);
        if (direct && operation.kind == Operation.Kind.READ && !operation.takesAContainer) {
            read(code, method);
        } else if (direct && operation.kind == Operation.Kind.ITERATOR) {
            read(code.self(), method).call(WATCH).cast(type.returnType());
        } else {
            code.self().number(operation.number).boxedArguments().call(ANSWER).cast(type.returnType());
        }
        code.returns();
    }

    private static GeneratedClass.Code read(GeneratedClass.Code code, Method method) {
        boolean looksUp = method.getParameterCount() > 0 && method.getParameterTypes()[0] == Object.class;
        (looksUp ? code.self().argument(0) : code.self().nothing()).call(READ);
        return code.cast(method.getDeclaringClass()).arguments().call(method);
    }

    private static Method ofView(String name, Class<?>... parameters) {
        return Reflection.run(() -> View.class.getDeclaredMethod(name, parameters));
    }
}
